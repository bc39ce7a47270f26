import { Cause, Effect } from 'effect'
import { match2, matcher, matcher2, matcherN, NoMatchError } from 'match2'
import { describe, expect, test, vi } from 'vitest'
import { Animal, Bear } from '../../animals.fixture.js'
import { toEffect } from '../../effect.js'
import { fromClasses, multimethod, renderer } from '../../index.js'

const caught = (effect, tag) => Effect.runSync(Effect.catchTag(effect, tag, () => Effect.succeed('caught')))
const causeOf = (effect) => Effect.runSyncExit(effect).cause
/** The failures and defects of a cause, which Effect 4 holds in a list and Effect 3 in a tree. */
const leaves = (cause) => cause.reasons ?? (cause.left ? [cause.left, cause.right].flatMap(leaves) : [cause])
const reasonsOf = (effect) => leaves(causeOf(effect)).filter(({ _tag }) => _tag !== 'Empty')
const defectsOf = (effect) => reasonsOf(effect).map(({ defect }) => defect)
const outcomeOf = (effect) => reasonsOf(effect).map(({ _tag, error, defect }) => `${_tag} ${(error ?? defect).name}`)

const Lists = fromClasses({ Array })
const firstChild = (wrap) =>
  renderer(Lists).to({ Array: ([child], { render }) => wrap(Effect.suspend(() => render(child))) })

test('dispatches each time that the Effect runs, and not before', () => {
  const handler = vi.fn((_a, _b, extra) => Effect.succeed(extra))
  const effect = toEffect(matcher2().otherwise(handler))(1, 2, 'extra')
  expect(handler).not.toHaveBeenCalled()
  expect([Effect.runSync(effect), Effect.runSync(effect)]).toEqual(['extra', 'extra'])
  expect(handler).toHaveBeenCalledTimes(2)
})

test("no match, a tie and a handler's own error are failures", () => {
  const pick = toEffect(
    matcher2()
      .with(1, 1, () => Effect.fail({ _tag: 'Own' }))
      .exhaustive(),
  )
  expect([caught(pick(1, 2), 'NoMatchError'), caught(pick(1, 1), 'Own')]).toEqual(['caught', 'caught'])
  const tie = toEffect(multimethod().define(Bear, Animal, Effect.succeed).define(Animal, Bear, Effect.succeed))
  expect(caught(tie(new Bear(), new Bear()), 'AmbiguousMatchError')).toBe('caught')
})

test('no match for a child is a failure too, when it is rendered inside an Effect', () => {
  const first = renderer(fromClasses({ Array })).to({
    Array: ([child], { render }) => Effect.suspend(() => render(child)),
  })
  expect(caught(toEffect(first)([[1]]), 'NoMatchError')).toBe('caught')
})

test('anything else thrown is a defect', () => {
  const error = new Error()
  const fail = () => {
    throw error
  }
  expect(defectsOf(toEffect(matcher2().otherwise(fail))(1, 1))).toEqual([error])
  expect(defectsOf(toEffect(multimethod().define(Number, Number, () => Effect.sync(fail)))(1, 1))).toEqual([error])
  expect(defectsOf(toEffect(matcher2().otherwise(() => 1))(1, 1))[0].message).toContain('must return an Effect')
  expect(() => toEffect(matcher2())).toThrow('takes a finished matcher')
})

const missing = matcher2().with(0, 0, Effect.succeed).exhaustive()
const tying = multimethod().define(Bear, Animal, Effect.succeed).define(Animal, Bear, Effect.succeed)
const tie = () => tying(new Bear(), new Bear())

describe.each([
  ['a matcher', (handler) => matcher().with(1, handler).exhaustive(), [1]],
  ['a matcher of pairs', (handler) => matcher2().with(1, 1, handler).exhaustive(), [1, 1]],
  ['a matcher of three', (handler) => matcherN().with(1, 1, 1, handler).exhaustive(), [1, 1, 1]],
  ['a renderer', (handler) => renderer(Lists).to({ Array: handler }), [[]]],
  ['a multimethod', (handler) => multimethod().define(Number, Number, handler), [1, 1]],
])('under %s', (_kind, build, args) => {
  test('its own miss is a failure', () => {
    expect(outcomeOf(toEffect(build(Effect.succeed))(...args.map(() => 'other')))).toEqual(['Fail NoMatchError'])
  })

  test.each([
    ["another matcher's miss", () => missing(1, 2), 'NoMatchError'],
    ["an inline match's miss", () => match2(1, 2).with(0, 0, Effect.succeed).exhaustive(), 'NoMatchError'],
    ['a late miss', () => Effect.suspend(() => missing(1, 2)), 'NoMatchError'],
    ['a miss under orDie', () => Effect.orDie(toEffect(missing)(1, 2)), 'NoMatchError'],
    ["another multimethod's tie", tie, 'AmbiguousMatchError'],
    ['a tie under orDie', () => Effect.orDie(toEffect(tying)(new Bear(), new Bear())), 'AmbiguousMatchError'],
  ])('%s stays a defect', (_what, handler, name) => {
    expect(outcomeOf(toEffect(build(handler))(...args))).toEqual([`Die ${name}`])
  })
})

test("another matcher's miss in a guard stays a defect", () => {
  const guarded = matcher2().when(1, 1, missing, Effect.succeed).exhaustive()
  expect(outcomeOf(toEffect(guarded)(1, 1))).toEqual(['Die NoMatchError'])
})

test('its own miss stays a defect once a handler has made it one', () => {
  const show = renderer(Lists).to({ Array: ([child]) => Effect.orDie(toEffect(show)(child)) })
  expect(outcomeOf(toEffect(show)([1]))).toEqual(['Die NoMatchError'])
})

test('a plain function fails with any miss that it throws, each time', () => {
  expect(outcomeOf(toEffect((n) => missing(n, n))(1))).toEqual(['Fail NoMatchError'])
  expect(outcomeOf(toEffect(tie)())).toEqual(['Die AmbiguousMatchError'])
  const error = new NoMatchError('No case', [])
  const effect = toEffect(() => {
    throw error
  })()
  expect([effect, effect].flatMap(outcomeOf)).toEqual(['Fail NoMatchError', 'Fail NoMatchError'])
})

test("a child's miss keeps its span, and the defects beside it", () => {
  const show = firstChild(Effect.withSpan('draw-child'))
  const spanned = toEffect(show)([1])
  expect(outcomeOf(spanned)).toEqual(['Fail NoMatchError'])
  // Effect 3.0 gives a thrown error no span to begin with.
  const hasSpan = (effect) => Cause.pretty(causeOf(effect)).includes('draw-child')
  expect(hasSpan(spanned)).toBe(hasSpan(show([1])))
  const cleanedUp = toEffect(firstChild(Effect.ensuring(Effect.die(new RangeError()))))([1])
  expect(outcomeOf(cleanedUp)).toEqual(['Fail NoMatchError', 'Die RangeError'])
})

test("a handler catches a child's miss where it wraps `render`, and only there", () => {
  const orBlank = Effect.catchTag('NoMatchError', () => Effect.succeed('blank'))
  expect(outcomeOf(toEffect(firstChild(orBlank))([1]))).toEqual(['Fail NoMatchError'])
  const show = renderer(Lists).to({ Array: ([child], { render }) => orBlank(toEffect(render)(child)) })
  expect(Effect.runSync(toEffect(show)([1]))).toBe('blank')
})
