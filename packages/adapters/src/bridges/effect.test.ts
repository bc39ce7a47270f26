import * as effect4 from 'effect'
import { Cause, Effect, Schema } from 'effect'
import * as effect3 from 'effect-3'
import { _, match, match2, matcher2, tagged, tagOf } from 'match2'
import { describe, expect, test, vi } from 'vitest'
import { Animal, Bear, Fish } from '../animals.fixture.js'
import { fromSchemas, toEffect } from '../effect.js'
import { fromClasses, multimethod, renderer } from '../index.js'

const caught = (effect, tag) => Effect.runSync(Effect.catchTag(effect, tag, () => Effect.succeed('caught')))
const defectsOf = (effect) =>
  Effect.runSyncExit(effect).cause.reasons.map((reason) => Cause.isDieReason(reason) && reason.defect)

test('the first schema that fits wins, by value', () => {
  const Names = fromSchemas({
    Named: Schema.Struct({ name: Schema.NonEmptyString }),
    Blank: Schema.Struct({ name: Schema.String }),
  })
  expect([{ name: 'a' }, { name: '' }, { name: 1 }].map((value) => tagOf(Names, value))).toEqual([
    'Named',
    'Blank',
    undefined,
  ])
  expect(() => fromSchemas({ Late: undefined })).toThrow('"Late" is not a schema')
})

describe('toEffect', () => {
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
})

describe.each([
  [3, effect3, ['Right', 'Left'], [effect3.Either.right(1), effect3.Either.left(2)]],
  [4, effect4, ['Success', 'Failure'], [effect4.Result.succeed(1), effect4.Result.fail(2)]],
])('Effect %i', (_version, { Data, Exit, Match, Option }, resultTags, results) => {
  test('its tagged values match with no bridge', () => {
    class Timeout extends Data.TaggedError('Timeout') {}
    const tags = ['Some', 'None', 'Success', 'Failure', 'Ready', 'Timeout', ...resultTags]
    const values = [
      Option.some(1),
      Option.none(),
      Exit.succeed(1),
      Exit.fail(1),
      Data.taggedEnum().Ready({}),
      new Timeout(),
      ...results,
    ]
    const table = Object.fromEntries(tags.map((tag) => [tag, () => tag]))
    expect(values.map((value) => match(value).cases(table).exhaustive())).toEqual(tags)
    expect(
      match2(Option.none(), Option.some(2))
        .either('Some', _, ({ value }) => value)
        .exhaustive(),
    ).toBe(2)
  })

  test('tagged feeds Match, and keeps same-shaped classes apart', () => {
    const Animals = fromClasses({ Bear, Fish })
    const sound = (animal) =>
      Match.value(tagged(Animals, animal)).pipe(
        Match.tag('Bear', () => 'growl'),
        Match.tag('Fish', () => 'blub'),
        Match.exhaustive,
      )
    expect([new Fish(), new Bear()].map(sound)).toEqual(['blub', 'growl'])
  })
})
