// Effect 3 shows a check in a schema's type.
import { fromSchemas } from '@match2/adapters/effect'
import { Schema } from 'effect'
import { expectTypeOf } from 'expect-type'
import { is, matcher } from 'match2'

const { Int, Struct } = Schema
type LooseOf<Given extends { '~match2': { types?: { loose: unknown } } }> = NonNullable<
  Given['~match2']['types']
>['loose']

const checked = {
  Int,
  Piped: Schema.String.pipe(Schema.minLength(2)),
  Field: Struct({ n: Int }),
  Optional: Struct({ n: Schema.optional(Int) }),
  Defaulted: Struct({ n: Schema.optionalWith(Int, { default: () => 0 }) }),
  Items: Schema.Array(Int),
  Element: Schema.Tuple(Schema.String, Schema.optionalElement(Int)),
  Member: Schema.Union(Schema.String, Int),
  Entry: Schema.Record({ key: Schema.String, value: Int }),
  Decoded: Schema.transform(Schema.String, Int, { decode: Number, encode: String }),
}
const Checked = fromSchemas(checked)
expectTypeOf<LooseOf<typeof Checked>>().toEqualTypeOf<keyof typeof checked>()
// @ts-expect-error Cases are missing
matcher<number>().by(Checked).with('Int', String).exhaustive()

declare const value: { id: number; tags: string[] } | number
const Row = Struct({ id: Schema.NumberFromString, tags: Schema.Array(Schema.String) })
if (!is(fromSchemas({ Row }), 'Row')(value)) expectTypeOf(value).toEqualTypeOf<number>()
if (!is(fromSchemas({ N: Schema.Number }), 'N')(value)) expectTypeOf(value.id).toEqualTypeOf<number>()

// An annotation hides the check.
const Hidden = fromSchemas({ N: Int as Schema.Schema<number> })
matcher<number>().by(Hidden).with('N', String).exhaustive()
if (!is(Hidden, 'N')(value)) expectTypeOf(value).toEqualTypeOf<{ id: number; tags: string[] } | number>()
