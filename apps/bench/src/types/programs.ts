/** A match over `size` tags a side. A case is a pair of places, with `undefined` for any right tag. */
export interface Program {
  readonly size: number
  readonly cases: readonly (readonly [left: number, right: number | undefined])[]
  /** A type that each variant has a further field of. */
  readonly payload?: string
}

export const upTo = (size: number): number[] => [...Array(size).keys()]

export function fullTable(size: number): Program {
  return { size, cases: upTo(size).flatMap((left) => upTo(size).map((right) => [left, right] as const)) }
}

export function diagonalThenRows(size: number): Program {
  return {
    size,
    cases: [...upTo(size).map((tag) => [tag, tag] as const), ...upTo(size).map((tag) => [tag, undefined] as const)],
  }
}

/** The matches whose cost CI holds to a number of instantiations. */
export const BUDGETS = [
  { name: '10 by 10, all 100 pairs', program: fullTable(10), budget: 60_000 },
  { name: '20 by 20, all 400 pairs', program: fullTable(20), budget: 250_000 },
  {
    name: '100 tags: 100 diagonal cases, then 100 of `.with(tag, _)`',
    program: diagonalThenRows(100),
    budget: 435_000,
  },
] as const

export function union({ size, payload = 'string' }: Program): string {
  return `type Payload = ${payload}
    type Value = ${upTo(size)
      .map((tag) => `{ _tag: 'T${tag}'; field${tag}: number; more: Payload }`)
      .join(' | ')}
    declare const a: Value, b: Value`
}

const body = (left: number, right: number | undefined): string =>
  `a.field${left}${right === undefined ? '' : ` + b.field${right}`}`

export function withMatch2(program: Program, closing = '.exhaustive()'): string {
  const steps = program.cases.map(
    ([left, right]) =>
      `.with('T${left}', ${right === undefined ? '_' : `'T${right}'`}, (a, b) => ${body(left, right)})`,
  )
  return `import { _, match2 } from 'match2'\n${union(program)}\nexport const result: number = match2(a, b)\n${steps.join('\n')}\n${closing}`
}

export function withTsPattern(program: Program): string {
  const steps = program.cases.map(
    ([left, right]) =>
      `.with([{ _tag: 'T${left}' }, ${right === undefined ? 'P._' : `{ _tag: 'T${right}' }`}], ([a, b]) => ${body(left, right)})`,
  )
  return `import { match, P } from 'ts-pattern'\n${union(program)}\nexport const result: number = match([a, b])\n${steps.join('\n')}\n.exhaustive()`
}

/** A full table in one `.cases`, which is the way past the longest chain. */
export function withOneTable(size: number): string {
  const row = (left: number): string =>
    upTo(size)
      .map((right) => `T${right}: (a, b) => ${body(left, right)}`)
      .join(',\n')
  const rows = upTo(size).map((left) => `T${left}: { ${row(left)} }`)
  return withMatch2({ size, cases: [] }, `.cases({ ${rows.join(',\n')} }).exhaustive()`)
}
