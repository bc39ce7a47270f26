// Effect 4 does not show a check in a schema's type.
import { fromSchemas } from '@match2/adapters/effect'
import { Schema } from 'effect'
import { expectTypeOf } from 'expect-type'
import { is, matcher } from 'match2'

const Positive = Schema.Number.check(Schema.isGreaterThan(0))
// Should either of these fail, a plain schema can be told from a checked one, and may rule its type out.
expectTypeOf(Positive).toEqualTypeOf(Schema.Number)
expectTypeOf(Schema.Number).toExtend<Schema.Int>()

declare const value: number | string
if (!is(fromSchemas({ Positive }), 'Positive')(value)) expectTypeOf(value).toEqualTypeOf<number | string>()

export function unbox<Item>(Box: Schema.Struct<{ item: Schema.Schema<Item> }>, box: { readonly item: Item }): Item {
  return matcher<typeof box>()
    .by(fromSchemas({ Box }))
    .with('Box', ({ item }) => item)
    .exhaustive()(box)
}
