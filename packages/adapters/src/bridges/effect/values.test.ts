import * as effect from 'effect'
import { _, match, match2, tagged } from 'match2'
import { expect, test } from 'vitest'
import { Bear, Fish } from '../../animals.fixture.js'
import { fromClasses } from '../../index.js'

const { Data, Either, Exit, Match, Option, Result } = effect
const resultTags = Result ? ['Success', 'Failure'] : ['Right', 'Left']
const results = Result ? [Result.succeed(1), Result.fail(2)] : [Either.right(1), Either.left(2)]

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
