// Random matches on two to five values, judged by the compiler and by a model that lists every combination.

import { COMPILERS, compile } from '@match2/tooling'
import { seedFor } from '@match2/tooling/seed'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const TAGS = ['a', 'b', 'c']

const selector = fc.oneof(fc.constant(undefined), fc.subarray(TAGS, { minLength: 1, maxLength: 2 }))
const program = fc.integer({ min: 2, max: 5 }).chain((count) => {
  const step = fc.record({
    selectors: fc.array(selector, { minLength: count, maxLength: count }),
    guarded: fc.nat(5).map((roll) => roll === 0),
  })
  return fc.record({ count: fc.constant(count), steps: fc.array(step, { minLength: 1, maxLength: 7 }) })
})

const combinations = (count) =>
  count === 0 ? [[]] : combinations(count - 1).flatMap((rest) => TAGS.map((tag) => [...rest, tag]))
const fits = (selectors, tags) => selectors.every((each, place) => !each || each.includes(tags[place]))
const union = (tags) => [...new Set(tags)].map((tag) => `'${tag}'`).join(' | ')

/** A line for each step and for the closing one, with what the model expects of it. */
function linesOf({ count, steps }, number) {
  let open = combinations(count)
  let builder = `matcherN<[${Array(count).fill('Tag')}]>()`
  const lines = steps.map(({ selectors, guarded }, place) => {
    const hit = open.filter((tags) => fits(selectors, tags))
    const got = `[${selectors.map((_each, at) => union(hit.map((tags) => tags[at])))}]`
    const handler = hit.length > 0 ? `(...all) => same<${got}, typeof all>(true)` : '() => 0'
    const written = selectors.map((each) => (each ? JSON.stringify(each) : '_'))
    const step = guarded ? `when(${written}, () => true, ${handler})` : `with(${written}, ${handler})`
    const text = `const m${number}_${place} = ${builder}.${step}`
    builder = `m${number}_${place}`
    if (!guarded) open = open.filter((tags) => !hit.includes(tags))
    return { text, error: hit.length > 0 ? undefined : 'This case is unreachable' }
  })
  return [...lines, { text: `${builder}.exhaustive()`, error: open.length > 0 ? 'Cases are missing' : undefined, open }]
}

const LINES = [
  { text: `import { _, matcherN } from 'match2'; type Tag = ${union(TAGS)}` },
  { text: 'declare function same<A, B>(proof: [A, B] extends [B, A] ? true : false): 0' },
  ...fc.sample(program, { seed: seedFor(12), numRuns: 60 }).flatMap(linesOf),
]

test.each(COMPILERS)("the verdicts of TypeScript %s are the model's", async (version) => {
  const files = { 'verdicts.ts': LINES.map(({ text }) => text).join('\n') }
  const { diagnostics } = await compile(files, version, { noErrorTruncation: true })

  for (const [index, { text, error, open }] of LINES.entries()) {
    const messages = diagnostics.filter(({ line }) => line === index + 1).map(({ message }) => message)
    expect(messages, text).toEqual(error ? [expect.stringContaining(error)] : [])
    if (!open?.length) continue

    // Every gap that is named is one, and up to three values none is left out.
    const gaps = messages[0]
      .match(/\w+( × \w+)+/g)
      .map((gap) => gap.split(' × ').map((tag) => (tag === '_' ? undefined : [tag])))
    const named = combinations(open[0].length).filter((tags) => gaps.some((gap) => fits(gap, tags)))
    expect(open, text).toEqual(open[0].length > 3 ? expect.arrayContaining(named) : named)
  }
  const closings = LINES.filter(({ open }) => open)
  expect(new Set(closings.map(({ error }) => error)).size).toBe(2)
})
