import { _, match2, matcher2, tagged, tagOf } from 'match2'
import { match, P } from 'ts-pattern'
import { expect, test } from 'vitest'
import { Bear, Dinosaur, Fish } from '../../animals.fixture.js'
import { fromClasses } from '../../index.js'
import { fromPatterns, where } from '../../ts-pattern.js'

test('the first pattern that fits wins, and nothing is cached', () => {
  const Bites = fromPatterns({ Fierce: { teeth: P.number.gt(50) }, Mild: P.instanceOf(Dinosaur) })
  const fight = matcher2()
    .by(Bites)
    .with('Fierce', 'Fierce', () => true)
    .otherwise(() => false)
  const dinosaur = new Dinosaur()
  expect([tagOf(Bites, dinosaur), fight(dinosaur, dinosaur)]).toEqual(['Fierce', true])
  dinosaur.teeth = 1
  expect([tagOf(Bites, dinosaur), fight(dinosaur, dinosaur)]).toEqual(['Mild', false])
  expect(tagOf(Bites, new Bear())).toBe(undefined)
})

test('where tests both payloads on every call', () => {
  const steps = (start) =>
    start.when('A', _, where({ n: P.number.lt(3) }, { deep: { on: true } }), () => true).otherwise(() => false)
  const pairs = [
    [1, true],
    [5, true],
    [1, false],
  ].map(([n, on]) => [
    { _tag: 'A', n },
    { _tag: 'B', deep: { on } },
  ])
  for (const run of [steps(matcher2()), (a, b) => steps(match2(a, b))]) {
    expect(pairs.map((pair) => run(...pair))).toEqual([true, false, false])
  }
})

test('tagged feeds ts-pattern, and keeps same-shaped classes apart', () => {
  const Animals = fromClasses({ Bear, Fish })
  const sound = (animal) =>
    match(tagged(Animals, animal))
      .with({ _tag: 'Bear' }, () => 'growl')
      .with({ _tag: 'Fish' }, () => 'blub')
      .exhaustive()
  expect([new Fish(), new Bear()].map(sound)).toEqual(['blub', 'growl'])
})

test('what cannot be a pattern throws at once', () => {
  expect(() => fromPatterns({ Late: undefined })).toThrow('"Late" is undefined')
  expect(() => fromPatterns({ Bear })).toThrow('"Bear" is a function. Use P.instanceOf()')
})
