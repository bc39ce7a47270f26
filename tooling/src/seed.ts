/** The seed of a property test. It is fixed, unless `SEED` asks for other inputs, as the weekly workflow does. */
export function seedFor(test: number): number {
  const shift = Number(process.env.SEED ?? 0)
  if (!Number.isInteger(shift)) throw new TypeError(`SEED must be a whole number, not "${process.env.SEED}"`)
  return test + shift
}
