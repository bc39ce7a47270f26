import * as effect from 'effect'
import { tagOf } from 'match2'
import { expect, test } from 'vitest'
import { fromSchemas } from '../../effect.js'

const { Schema } = effect

test.runIf(Schema)('the first schema that fits wins, by value', () => {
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

test.runIf(Schema)('a schema tests the decoded side', () => {
  const Numbers = fromSchemas({ Parsed: Schema.NumberFromString, Rest: Schema.Any })
  expect([1, '1'].map((value) => tagOf(Numbers, value))).toEqual(['Parsed', 'Rest'])
})

test.skipIf(Schema)('an Effect with no Schema is named as the cause', () => {
  expect(() => fromSchemas({})).toThrow('fromSchemas() needs Effect 3.10 or later')
})
