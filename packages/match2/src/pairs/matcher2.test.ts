import { expect, test, vi } from 'vitest'
import { _, explain, matcher2, union } from '../index.js'

const Shape = union().of('Circle', 'Rect')
const zero = () => 0

test('guards and handlers get the further arguments, swapped or not', () => {
  const run = matcher2()
    .when(
      'A',
      'A',
      (_a, _b, on) => on,
      (...values) => values,
    )
    .either('A', 'B', (...values) => values)
    .exhaustive((...values) => ['unknown', ...values])
  expect(run('A', 'A', true, 2)).toEqual(['A', 'A', true, 2])
  expect(run('B', 'A', 1, 2)).toEqual(['A', 'B', 1, 2])
  expect(run('A', 'A', false)).toEqual(['unknown', 'A', 'A', false])
})

test('a list or a table that changes later changes nothing', () => {
  const list = ['A']
  const table = { B: { B: () => 'table' } }
  const prefix = matcher2()
    .with(list, _, () => 'list')
    .cases(table)
  list[0] = 'B'
  table.B.B = zero
  const run = prefix.exhaustive()
  expect([run('A', 'B'), run('B', 'B')]).toEqual(['list', 'table'])
})

test.each([
  [() => matcher2().by(Shape).with('Circle', 'Oval', zero), 'The adapter has no tag "Oval"'],
  [
    () =>
      matcher2()
        .by(Shape)
        .cases({ Circle: { Oval: zero } }),
    'The adapter has no tag "Oval"',
  ],
  [() => matcher2().cases({ A: { B: null } }), 'no handler under "B"'],
  [() => matcher2().cases({ [Symbol('s')]: zero }), 'cannot have the key Symbol(s)'],
  [() => matcher2().with(['A', _], _, zero), 'holds only tags'],
  [() => explain(zero), 'explain() takes a matcher2'],
  [() => explain(matcher2()), 'closed with .exhaustive()'],
])('a mistake throws before any call: %$', (define, message) => {
  expect(define).toThrow(TypeError)
  expect(define).toThrow(message)
})

test('explain gives plain data, and runs nothing', () => {
  const unused = vi.fn()
  const explanation = explain(
    matcher2()
      .by(Shape)
      .when('Rect', _, unused, unused)
      .either('Circle', 'Rect', unused)
      .cases({ Rect: unused })
      .exhaustive(),
  )
  expect(JSON.parse(JSON.stringify(explanation))).toEqual({
    left: ['Circle', 'Rect'],
    right: ['Circle', 'Rect'],
    cases: [
      { step: 'when', left: ['Rect'], right: '_' },
      { step: 'either', left: ['Circle'], right: ['Rect'] },
      { step: 'cases', left: ['Rect'], right: '_' },
    ],
    grid: [
      [
        { case: null, swapped: false, guarded: [] },
        { case: 1, swapped: false, guarded: [] },
      ],
      [
        { case: 1, swapped: true, guarded: [0] },
        { case: 2, swapped: false, guarded: [0] },
      ],
    ],
  })
  expect(unused).not.toHaveBeenCalled()
})

test('explain reads the plan of 0.1.0, and a matcher has a plan that 0.1.0 reads', () => {
  const plan = {
    left: { listed: new Set(['Circle', 'Rect']) },
    right: { listed: undefined },
    cases: [
      { step: 'either', left: ['Circle'], right: ['Rect'], handler: zero, swapped: expect.any(Function) },
      { step: 'when', left: _, right: ['Rect'], guard: zero, handler: zero },
      { step: 'different', left: _, right: _, handler: zero },
    ],
  }
  const built = matcher2()
    .by(Shape, '_tag')
    .either('Circle', 'Rect', zero)
    .when(_, 'Rect', zero, zero)
    .different(zero)
    .exhaustive()
  expect(built['~match2.plan']).toEqual(plan)
  expect(explain(Object.assign(() => 0, { '~match2.plan': plan }))).toEqual(explain(built))
})

test('a path that changes later changes nothing', () => {
  const path = ['meta', 'kind']
  const prefix = matcher2().by(path)
  path[1] = 'other'
  expect(prefix.with('A', 'A', zero).exhaustive()({ meta: { kind: 'A' } }, 'A')).toBe(0)
})
