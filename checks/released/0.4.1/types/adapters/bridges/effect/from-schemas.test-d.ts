import { renderer } from '@match2/adapters'
import { fromSchemas } from '@match2/adapters/effect'
import { Schema } from 'effect'
import { expectTypeOf } from 'expect-type'
import { is, matcher } from 'match2'

const zero = () => 0

const Ids = fromSchemas({ Name: Schema.String, Row: Schema.Struct({ id: Schema.Number }) })
matcher<string | { id: number }>()
  .by(Ids)
  .with('Name', (name) => name.length)
  .with('Row', (row) => row.id)
  .exhaustive()
const untrusted = matcher<unknown>()
  .by(Ids)
  .with('Row', (row) => expectTypeOf(row).toEqualTypeOf<{ readonly id: number }>())
// @ts-ignore
untrusted.with('Name', String).exhaustive()
// @ts-ignore
fromSchemas({ Name: 'string' })

// @ts-ignore
renderer(fromSchemas({ Maybe: Schema.NullOr(Schema.Number) })).to<string>({ Maybe: () => '' })(null)

// A failed `is` rules out nothing that a check may have rejected.
declare const scalar: number | string
if (!is(fromSchemas({ Int: Schema.Int }), 'Int')(scalar)) expectTypeOf(scalar).toEqualTypeOf<number | string>()
else expectTypeOf(scalar).toExtend<number>()
declare const row: { id: number } | string
const isRow = is(fromSchemas({ Row: Schema.Struct({ id: Schema.Int }) }), 'Row')
if (!isRow(row)) expectTypeOf(row).toEqualTypeOf<{ id: number } | string>()
declare const pair: readonly [number, number] | string
const Pairs = fromSchemas({ Pair: Schema.Array(Schema.Int) })
if (!is(Pairs, 'Pair')(pair)) expectTypeOf(pair).toEqualTypeOf<readonly [number, number] | string>()
const inferred = Date.now() ? { id: 1.5 } : ('none' as const)
if (!isRow(inferred)) expectTypeOf(inferred).toEqualTypeOf<{ id: number } | 'none'>()

// One that passes keeps the declared type's members.
declare const labelled: { id: number; label: string } | string
const isPlainRow = is(fromSchemas({ Row: Schema.Struct({ id: Schema.Number }) }), 'Row')
if (isPlainRow(labelled)) expectTypeOf(labelled.label).toEqualTypeOf<string>()
expectTypeOf([labelled].filter(isPlainRow)).toEqualTypeOf<{ id: number; label: string }[]>()
expectTypeOf([1, 'a'].filter(is(fromSchemas({ Int: Schema.Int }), 'Int'))).toEqualTypeOf<number[]>()

// A literal, a brand and a class are proof of passing.
const Id = Schema.Int.pipe(Schema.brand('Id'))
class User extends Schema.Class<User>('User')({ age: Schema.Int }) {}
const Proofs = fromSchemas({ None: Schema.Literal('none'), Id, User })
declare const proof: 'none' | typeof Id.Type | User
matcher<typeof proof>().by(Proofs).with(['None', 'Id', 'User'], zero).exhaustive()
if (!is(fromSchemas({ None: Schema.Literal('none') }), 'None')(proof))
  expectTypeOf(proof).toEqualTypeOf<typeof Id.Type | User>()
if (!is(fromSchemas({ Id }), 'Id')(proof)) expectTypeOf(proof).toEqualTypeOf<'none' | User>()
if (!is(fromSchemas({ User }), 'User')(proof)) expectTypeOf(proof).toEqualTypeOf<'none' | typeof Id.Type>()

const Named = fromSchemas({ Named: Schema.Struct({ name: Schema.String }) })
// @ts-ignore
matcher<() => void>().by(Named).with('Named', zero).exhaustive()

type A = { meta: { kind: 'a' }; a: 1 }
type B = { meta: { kind: 'b' }; b: 2 }
const Kinds = fromSchemas({
  a: Schema.Struct({ meta: Schema.Struct({ kind: Schema.Literal('a') }) }),
  b: Schema.Struct({ meta: Schema.Struct({ kind: Schema.Literal('b') }) }),
})
matcher<A | B>()
  .by(Kinds)
  .with('a', (a) => expectTypeOf(a).toEqualTypeOf<A>())
  .with('b', (b) => expectTypeOf(b).toEqualTypeOf<B>())
  .exhaustive()

const WithUnknown = fromSchemas({ Int: Schema.Int, Rest: Schema.Unknown })
matcher<number | string | Date>().by(WithUnknown).with('Int', zero).with('Rest', zero).exhaustive()
const WithAny = fromSchemas({ Int: Schema.Int, Rest: Schema.Any })
matcher<number | string | Date>().by(WithAny).with('Int', zero).with('Rest', zero).exhaustive()
matcher<unknown>()
  .by(WithAny)
  .with('Rest', (rest) => expectTypeOf(rest).not.toBeAny())

const Done = Schema.Struct({ result: Schema.Void })
matcher<typeof Done.Type>().by(fromSchemas({ Done })).with('Done', zero).exhaustive()
