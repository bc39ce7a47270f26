import { seedFor } from '@match2/tooling/seed'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { _, explain, match2, matcher2, NoMatchError } from '../index.js'

const TAGS = ['A', 'B', 'AB', '__proto__', 1, '1', false, null, undefined, Symbol('s')]
const tag = fc.constantFrom(...TAGS)
const selector = fc.oneof(tag, fc.array(tag, { maxLength: 4 }), fc.constant(_))
const keys = fc.uniqueArray(fc.constantFrom('A', 'B', '__proto__', '1', _), { maxLength: 3 })
const step = fc.oneof(
  fc.record({ kind: fc.constantFrom('with', 'either'), left: selector, right: selector }),
  fc.record({ kind: fc.constant('when'), left: selector, right: selector, holds: fc.boolean() }),
  fc.record({
    kind: fc.constant('guardedEither'),
    left: selector,
    right: selector,
    holds: fc.boolean(),
    holdsSwapped: fc.boolean(),
  }),
  fc.record({ kind: fc.constant('different') }),
  fc.record({
    kind: fc.constant('cases'),
    rows: keys,
    cells: fc.array(fc.option(keys), { minLength: 3, maxLength: 3 }),
  }),
)

const fits = (side, tag) => side === _ || [side].flat().includes(tag)
const keysFor = (names, tag) =>
  [...(['string', 'number'].includes(typeof tag) ? [String(tag)] : []), _].filter((name) => names.includes(name))

/** What a step logs for a pair, ending in the handler's name if it has one that fits. */
function modelStep({ kind, left, right, holds, holdsSwapped, rows, cells }, a, b) {
  if (kind === 'guardedEither') {
    const straight = modelStep({ kind: 'when', left, right, holds }, a, b)
    if (straight.includes('handler') || !fits(left, b) || !fits(right, a)) return straight
    return [...straight, 'guard swapped', ...(holdsSwapped ? ['handler swapped', 'flip'] : [])]
  }
  if (kind === 'different') return a === b ? [] : ['handler']
  if (kind === 'cases') {
    const found = keysFor(rows, a).flatMap((row) =>
      keysFor(cells[rows.indexOf(row)] ?? [_], b).map((cell) => `handler ${String(row)} ${String(cell)}`),
    )
    return found.slice(0, 1)
  }
  if (fits(left, a) && fits(right, b)) return kind !== 'when' ? ['handler'] : holds ? ['guard', 'handler'] : ['guard']
  return kind === 'either' && fits(left, b) && fits(right, a) ? ['handler swapped', 'flip'] : []
}

function model(steps, a, b) {
  const log = []
  for (const [place, each] of steps.entries()) {
    const events = modelStep(each, a, b)
    log.push(...events.map((event) => `${place} ${event}`))
    if (events.some((event) => event.startsWith('handler'))) return log
  }
  return [...log, 'none']
}

function apply(start, steps, log) {
  return steps.reduce((builder, { kind, left, right, holds, holdsSwapped, rows, cells }, place) => {
    const handler = (name) => (a) => log.push(`${place} ${name}${a.side === 'left' ? '' : ' swapped'}`)
    if (kind === 'different') return builder.different(handler('handler'))
    if (kind === 'with') return builder.with(left, right, handler('handler'))
    const flip = () => log.push(`${place} flip`)
    const when = (a) => handler('guard')(a) && (a.side === 'left' ? holds : holdsSwapped)
    if (kind === 'either') return builder.either(left, right, handler('handler'), { flip })
    if (kind === 'guardedEither') return builder.either(left, right, handler('handler'), { when, flip })
    if (kind === 'when') return builder.when(left, right, when, handler('handler'))
    const cell = (row, key) => handler(`handler ${String(row)} ${String(key)}`)
    const row = (key, names) =>
      names ? Object.fromEntries(names.map((name) => [name, cell(key, name)])) : cell(key, _)
    return builder.cases(Object.fromEntries(rows.map((key, index) => [key, row(key, cells[index])])))
  }, start)
}

function logOf(log, run) {
  try {
    run()
  } catch (error) {
    if (!(error instanceof NoMatchError)) throw error
    log.push('none')
  }
  return log.splice(0).join()
}

/** Enough idle tags to take a matcher past its grid, so that every call asks the index. */
const PADDING = Array.from({ length: 100 }, (_item, index) => `idle${index}`)
const pad = (side) => (Array.isArray(side) ? [...side, ...PADDING] : side)

test.each([
  ['small', (steps) => steps],
  [
    'large',
    (steps) => [
      ...steps.map((each) => ({ ...each, left: pad(each.left), right: pad(each.right) })),
      { kind: 'with', left: PADDING, right: PADDING },
    ],
  ],
])(
  'both forms agree with a first-fit model on %s programs',
  (_size, resize) => {
    const property = fc.property(fc.array(step, { maxLength: 8 }).map(resize), (steps) => {
      const log = []
      const built = apply(matcher2(), steps, log).exhaustive()
      const pairs = TAGS.flatMap((left) => TAGS.map((right) => [{ _tag: left, side: 'left' }, { _tag: right }]))
      const expected = pairs.map(([a, b]) => model(steps, a._tag, b._tag).join())
      expect(pairs.map(([a, b]) => logOf(log, () => built(a, b)))).toEqual(expected)
      expect(pairs.map(([a, b]) => logOf(log, () => apply(match2(a, b), steps, log).exhaustive()))).toEqual(expected)
    })
    fc.assert(property, { seed: seedFor(2), numRuns: 300 })
  },
  60_000,
)

test('explain agrees with the model', () => {
  const program = fc.array(
    step.filter(({ kind }) => kind !== 'cases').map((each) => ({ ...each, holds: false, holdsSwapped: false })),
    { maxLength: 8 },
  )
  const property = fc.property(program, (steps) => {
    const { left, right, grid } = explain(apply(matcher2(), steps, []).exhaustive())
    const told = ({ case: place, swapped, guarded }) => [
      ...guarded.map((each) => `${each} guard`),
      ...(place === null ? ['none'] : swapped ? [`${place} handler swapped`, `${place} flip`] : [`${place} handler`]),
    ]
    const expected = (a, b) => [...new Set(model(steps, a, b).map((event) => event.replace('guard swapped', 'guard')))]
    expect(grid.map((row) => row.map(told))).toEqual(left.map((a) => right.map((b) => expected(a, b))))
  })
  fc.assert(property, { seed: seedFor(3), numRuns: 300 })
})
