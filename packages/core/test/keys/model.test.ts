// The compiler and the run time, each beside a model that goes through every value of a random type.

import { COMPILERS, compile } from '@match2/tooling'
import { seedFor } from '@match2/tooling/seed'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { _, match, matcher, NoMatchError } from '../../src/index.js'
import { isObject, program, spellValue, tagAt } from './programs.js'

const PROGRAMS = fc.sample(program, { seed: seedFor(21), numRuns: 60 })

const takes = (selectors, paths, value) =>
  selectors.every((tags, at) => !tags || tags.includes(tagAt(value, paths[at])))

const IMPOSSIBLE = 'This case is unreachable: no value has these tags together'
const COVERED = 'This case is unreachable: earlier cases cover it'
const MISSING = 'Cases are missing'

/** A line for each step and for both closing ones, with what the model expects of it. Every fourth value is generic. */
function linesOf({ text, values, paths, steps }, number) {
  const generic = number % 4 === 3
  const placesOf = (some) =>
    values.flatMap((value, at) => (some.includes(value) ? `'${at}'` : [])).join(' | ') || 'never'
  const handlerFor = (some) =>
    generic ? '() => 0' : `(value) => same<${placesOf(some)}, Fitting<Values, typeof value>>(true)`

  let open = values
  const lines = steps.map(({ selectors, guarded }, at) => {
    const hit = open.filter((value) => takes(selectors, paths, value))
    const written = selectors.map((tags) => (!tags ? '_' : tags.length > 1 ? spellValue(tags) : spellValue(tags[0])))
    const handler = hit.length > 0 ? handlerFor(hit) : '() => 0'
    const step = guarded ? `when(${written}, () => true, ${handler})` : `with(${written}, ${handler})`
    if (!guarded) open = open.filter((value) => !hit.includes(value))
    const dead = values.some((value) => takes(selectors, paths, value)) ? COVERED : IMPOSSIBLE
    return { code: `const m${at + 1} = m${at}.${step}`, error: hit.length > 0 ? undefined : dead }
  })
  const keys = paths.map((path) => spellValue(path.length > 1 ? path : path[0]))
  const last = `m${steps.length}`
  return [
    { code: `function f${number}${generic ? `<S extends ${text}>(given: S)` : `(given: ${text})`} {` },
    { code: `type Values = ${spellValue(values)}; const m0 = match(given).by(${keys})` },
    ...lines,
    // With nothing left, a fallback is only for tags that the type does not list, and may get any member.
    { code: `${last}.otherwise(${handlerFor(open.length > 0 ? open : values)})` },
    { code: `${last}.exhaustive() }`, error: open.length > 0 ? MISSING : undefined, open },
  ].map((line) => ({ ...line, values, paths, about: `${line.code}\nby ${keys} of ${text}` }))
}

const LINES = [
  { code: "import { _, match } from '@match2/core'" },
  { code: 'declare function same<A, B>(proof: [A, B] extends [B, A] ? true : false): 0' },
  {
    code: 'type Fitting<All extends unknown[], T> = { [At in keyof All]: [All[At]] extends [T] ? At : never }[number]',
  },
  ...PROGRAMS.flatMap(linesOf),
]

/** Whether a gap such as `a × _` names a value. */
const names = (gap, paths, value) =>
  gap.split(' × ').every((label, at) => {
    const tag = tagAt(value, paths[at])
    return label === '_' || label === (isObject(tag) ? 'a value with no tag' : String(tag))
  })

test('the programs have every verdict', () => {
  expect(new Set(LINES.map(({ error }) => error))).toEqual(new Set([undefined, IMPOSSIBLE, COVERED, MISSING]))
  expect(LINES.filter(({ open }) => open?.length === 0).length).toBeGreaterThan(5)
})

test.each(COMPILERS)("the verdicts and types of TypeScript %s are the model's", async (version) => {
  const files = { 'keys.ts': LINES.map(({ code }) => code).join('\n') }
  const { diagnostics } = await compile(files, version, { noErrorTruncation: true, skipLibCheck: true })

  for (const [index, { about, error, open, values, paths }] of LINES.entries()) {
    const messages = diagnostics.filter(({ line }) => line === index + 1).map(({ message }) => message)
    expect(messages, about).toEqual(error ? [expect.stringContaining(error)] : [])
    if (error !== MISSING) continue

    // Every gap that is named has an open value and no other. Up to three keys, none is left out.
    const gaps = [...messages[0].matchAll(/"([^"]* × [^"]*)"/g)].map(([, gap]) => gap)
    const named = values.filter((value) => gaps.some((gap) => names(gap, paths, value)))
    expect(open, about).toEqual(paths.length > 3 ? expect.arrayContaining(named) : named)
    expect(
      gaps.filter((gap) => !open.some((value) => names(gap, paths, value))),
      about,
    ).toEqual([])
  }
})

test.each([
  ['match', (steps, value) => steps(match(value))],
  ['matcher', (steps, value) => steps(matcher())(value)],
])('%s gives each value to the first case that takes it', (_name, run) => {
  for (const { values, paths, steps } of PROGRAMS) {
    for (const value of values) {
      const holds = (given) => values.indexOf(given) % 2 === 0
      const add = (builder, { selectors, guarded }, at) => {
        const given = [...selectors.map((tags) => tags ?? _), ...(guarded ? [holds] : []), (...all) => [at, ...all]]
        return guarded ? builder.when(...given) : builder.with(...given)
      }
      const result = () => run((start) => steps.reduce(add, start.by(...paths)).exhaustive(), value)
      const first = steps.findIndex((step) => takes(step.selectors, paths, value) && (!step.guarded || holds(value)))
      if (first < 0) expect(result).toThrow(NoMatchError)
      else expect(result()).toEqual([first, value])
    }
  }
})
