import { runInNewContext } from 'node:vm'
import { _, match, match2, matcher, matcher2, matcherN, matchN, partition, tagged } from 'match2'
import { describe, expect, test } from 'vitest'
import { fromClasses, multimethod, renderer } from '../index.js'

describe('an instance of a class that was evaluated twice', () => {
  const load = () => class Bear {}
  const [Bear, Reloaded] = [load(), load()]
  const Kinds = fromClasses({ Animal: Bear, Error })

  describe.each([
    ['match', (value) => match(value).by(Kinds).exhaustive()],
    ['matcher', (value) => matcher().by(Kinds).exhaustive()(value)],
    ['match2', (value) => match2(value, new Bear()).by(Kinds).exhaustive()],
    ['matcher2', (value) => matcher2().by('type', Kinds).exhaustive()({ type: 'a' }, value)],
    ['matchN', (value) => matchN(null, value, new Bear()).by(Kinds).exhaustive()],
    ['matcherN', (value) => matcherN().by(Kinds).with(null, _, _, String).exhaustive()(new Bear(), null, value)],
    ['partition', (value) => partition(Kinds, [value])],
    ['tagged', (value) => tagged(Kinds, value)],
    ['a renderer', (value) => renderer(Kinds).to({ Animal: String, Error: String })(value)],
    [
      'a multimethod',
      (value) => multimethod().define(Bear, Error, String).define(Error, Bear, String)(value, new Bear()),
    ],
    [
      'its right side',
      (value) => multimethod().define(Bear, Error, String).define(Error, Bear, String)(new Bear(), value),
    ],
  ])('in %s', (_name, call) => {
    test.each([
      ['Bear', new Reloaded()],
      ['Bear', new (class Cub extends Reloaded {})()],
      ['Error', runInNewContext('new RangeError()')],
    ])('is reported as a namesake of %s', (name, value) => {
      expect(() => call(value)).toThrow(new RegExp(`A listed class has the same name, ${name}, .*fromGuards`))
      expect(() => call(value)).not.toThrow(/List it/)
    })

    test('other strangers are not', () => {
      for (const value of [new (class Animal {})(), new (class {})(), Object.create(null)]) {
        expect(() => call(value)).toThrow(/List it|Add one/)
      }
    })
  })
})
