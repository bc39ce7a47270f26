import { seedFor } from '@match2/tooling/seed'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { _, match, matcher, matcherN, matchN, NoMatchError } from '../index.js'

/** Each source, with a way to make a value that has a tag there. */
const SOURCES = [
  ['_tag', (tag) => tag],
  ['type', (tag) => ({ type: tag })],
  ['kind', (tag) => ({ kind: tag })],
  ['rare', (tag) => ({ rare: tag })],
  [['meta', 'kind'], (tag) => ({ meta: { kind: tag } })],
]
const TAG_SETS = [
  ['A', 'B', 'C'],
  ['A', 1, '1', null],
  ['A', 'AxA', 'AyA', '', undefined, false],
]

/** Enough idle tags to take a matcher past its grid, and a case with two such lists past being spread into keys. */
const PADDING = Array.from({ length: 100 }, (_item, index) => `idle${index}`)

function programs(count, tags) {
  const each = (item) => fc.array(item, { minLength: count, maxLength: count })
  const tag = fc.constantFrom(...tags)
  const selector = fc.oneof(tag, fc.subarray(tags), { arbitrary: fc.constant(_), weight: count })
  return fc.record({
    sources: each(fc.constantFrom(...SOURCES)),
    steps: fc.array(fc.record({ selectors: each(selector), holds: fc.option(fc.boolean(), { freq: 2 }) }), {
      maxLength: 20,
      size: 'max',
    }),
    padded: fc.boolean(),
    calls: fc.array(each(fc.constantFrom(...tags, 'stranger')), { minLength: 20, maxLength: 20 }),
  })
}

/** The guards and the handler that a call runs, by trying every case in order. */
function model(steps, tags) {
  const log = []
  for (const [place, { selectors, holds }] of steps.entries()) {
    if (!selectors.every((selector, at) => selector === _ || [selector].flat().includes(tags[at]))) continue
    if (holds !== null) log.push(`guard ${place}`)
    if (holds !== false) return [...log, `handler ${place}`]
  }
  return [...log, 'none']
}

function apply(start, { sources, steps, padded }, log) {
  const pad = (selector) => (padded && Array.isArray(selector) ? [...selector, ...PADDING] : selector)
  const first = start.by(...sources.map(([source]) => source))
  return steps
    .reduce(
      (builder, { selectors, holds }, place) => {
        const handler = () => log.push(`handler ${place}`)
        const guard = () => log.push(`guard ${place}`) && holds
        return holds === null
          ? builder.with(...selectors.map(pad), handler)
          : builder.when(...selectors.map(pad), guard, handler)
      },
      padded ? first.with(...sources.map(() => PADDING), () => log.push('idle')) : first,
    )
    .exhaustive()
}

function logOf(log, run) {
  try {
    run()
  } catch (error) {
    if (!(error instanceof NoMatchError)) throw error
    log.push('none')
  }
  return log.splice(0)
}

test.each([1, 2, 3, 4, 6, 8])('the inline and the built form agree with a first-fit model on %i values', (count) => {
  const [inline, build] = count === 1 ? [match, matcher] : [matchN, matcherN]
  const property = fc.property(fc.oneof(...TAG_SETS.map((tags) => programs(count, tags))), (program) => {
    const log = []
    const built = apply(build(), program, log)
    const calls = program.calls.map((tags) => tags.map((tag, at) => program.sources[at][1](tag)))
    const expected = program.calls.map((tags) => model(program.steps, tags))
    expect(calls.map((values) => logOf(log, () => built(...values)))).toEqual(expected)
    expect(calls.map((values) => logOf(log, () => apply(inline(...values), program, log)))).toEqual(expected)
  })
  fc.assert(property, { seed: seedFor(count), numRuns: 150 })
})
