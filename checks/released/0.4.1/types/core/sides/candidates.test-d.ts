// A case finds its members in an index. These are the tags that a key cannot stand for alone.
import { _, match } from '@match2/core'
import { expectTypeOf } from 'expect-type'

type Id = string & { readonly brand: 'id' }
type Known = { _tag: 'known' }
type Other = { _tag: 'other' }

// A number and its text share a key.
declare const numbered: { _tag: 1; number: true } | { _tag: '1'; text: true }
match(numbered)
  .with(1, (one) => expectTypeOf(one).toEqualTypeOf<{ _tag: 1; number: true }>())
  .with('1', (one) => expectTypeOf(one).toEqualTypeOf<{ _tag: '1'; text: true }>())
  .exhaustive()

// A member with a kind of tags is found beside the one that has the key.
declare const prefixed: { _tag: 'id-1'; first: true } | { _tag: `id-${number}`; any: true } | Other
match(prefixed)
  .with('id-1', (one) => expectTypeOf(one).toEqualTypeOf<Exclude<typeof prefixed, Other>>())
  .otherwise(() => 0)

// A branded string is no key, and may equal any.
declare const id: Id
declare const branded: Known | { _tag: Id } | { _tag: 2 }
match(branded)
  .with(id, (one) => expectTypeOf(one).toEqualTypeOf<Known | { _tag: Id }>())
  .with(_, () => 0)
  .exhaustive()

// Every object has these keys.
declare const inherited: { _tag: 'toString' } | { _tag: '__proto__' } | Known
match(inherited)
  .with('toString', (one) => expectTypeOf(one).toEqualTypeOf<{ _tag: 'toString' }>())
  .with('__proto__', (one) => expectTypeOf(one).toEqualTypeOf<{ _tag: '__proto__' }>())
  .with('known', (one) => expectTypeOf(one).toEqualTypeOf<Known>())
  .exhaustive()
