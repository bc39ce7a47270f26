import { union, upTo } from './programs.js'

/** A match over several values of five tags. A case has a tag's place for each value, or `undefined` for any. */
export interface ManyProgram {
  readonly values: number
  readonly cases: readonly (readonly (number | undefined)[])[]
}

const TAGS = 5

/** Ten cases that name two or three values each, in turning places, and then one for each tag of the first value. */
function rules(values: number): ManyProgram {
  const scattered = upTo(10).map((rule) =>
    upTo(values).map((place) =>
      (place + values - (rule % values)) % values < (rule < 5 ? 3 : 2)
        ? (rule + place * (rule < 5 ? 1 : 2)) % TAGS
        : undefined,
    ),
  )
  const rest = upTo(TAGS).map((tag) => upTo(values).map((place) => (place === 0 ? tag : undefined)))
  return { values, cases: [...scattered, ...rest] }
}

/** The matches on more values whose cost CI holds to a number of instantiations. */
export const MANY_BUDGETS = [
  { name: '3 values of 5 tags, 15 cases', program: rules(3), budget: 26_000 },
  { name: '4 values of 5 tags, 15 cases', program: rules(4), budget: 43_000 },
  { name: '6 values of 5 tags, 15 cases', program: rules(6), budget: 175_000 },
] as const

type Write = (tags: readonly (number | undefined)[], names: string, result: string) => string

function sourceOf({ values, cases }: ManyProgram, start: (names: string) => string, write: Write): string {
  const names = upTo(values).map((place) => `v${place}`)
  const steps = cases.map((tags) =>
    write(
      tags,
      names.join(),
      tags.flatMap((tag, place) => (tag === undefined ? [] : `v${place}.field${tag}`)).join(' + '),
    ),
  )
  return `${union({ size: TAGS, cases: [] })}
    declare const ${names.map((name) => `${name}: Value`)}
    ${start(names.join())}${steps.join('\n')}.exhaustive()`
}

export function withMatchN(program: ManyProgram): string {
  return sourceOf(
    program,
    (names) => `import { _, matchN } from 'match2'\nexport const result: number = matchN(${names})`,
    (tags, names, result) =>
      `.with(${tags.map((tag) => (tag === undefined ? '_' : `'T${tag}'`))}, (${names}) => ${result})`,
  )
}

export function manyWithTsPattern(program: ManyProgram): string {
  return sourceOf(
    program,
    (names) => `import { match, P } from 'ts-pattern'\nexport const result: number = match([${names}])`,
    (tags, names, result) =>
      `.with([${tags.map((tag) => (tag === undefined ? 'P._' : `{ _tag: 'T${tag}' }`))}], ([${names}]) => ${result})`,
  )
}
