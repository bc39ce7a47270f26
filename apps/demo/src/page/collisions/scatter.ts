const PRIMES = { x: 2, y: 3, heading: 5, size: 7, form: 11 } as const

/** A number from 0 to 1 that looks random. It spreads evenly over the ids, and is the same on every visit. */
export function scatter(id: number, aspect: keyof typeof PRIMES): number {
  return (id * Math.sqrt(PRIMES[aspect])) % 1
}
