// `untagged` in a case, in every form.
import { fromClasses } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { _, match, matcher, matcher2, matcherN, union, untagged } from 'match2'

const zero = () => 0
class NotFound extends Error {}
const Faults = fromClasses({ NotFound })
const Kinds = fromClasses({ Date, Map })
type Doc = { type: 'p' } | { type: null } | { text: string }

declare const caught: unknown
match(caught).by(Faults).with('NotFound', zero).with(untagged, zero).exhaustive()
// @ts-ignore
match(caught).by(Faults).with(untagged, zero).exhaustive()

// Its handler is typed for the values that it takes.
const docs = matcher<Doc | undefined>().by('type')
type Rest = Exclude<Doc, { type: 'p' }> | undefined
docs
  .with(untagged, (rest) => expectTypeOf(rest).toEqualTypeOf<Rest>())
  .with('p', zero)
  .exhaustive()
docs.with(['p', untagged], zero).exhaustive()
docs.cases({ p: zero, [untagged]: (rest) => expectTypeOf(rest).toEqualTypeOf<Rest>() }).exhaustive()
docs.cases({ [untagged]: zero, [_]: (rest) => expectTypeOf(rest).toEqualTypeOf<{ type: 'p' }>() }).exhaustive()
matcher<string | undefined>().with(untagged, (none) => expectTypeOf(none).toEqualTypeOf<undefined>())
matcher<string | null>().cases({ [untagged]: (none) => expectTypeOf(none).toEqualTypeOf<null>() })
matcher<Doc & { id: 1 }>().by('type', 'id').with(untagged, 1, zero).with('p', _, zero).exhaustive()

// It takes no tag that the types did not declare, and no object in a tag's place.
// @ts-ignore
matcher<string | undefined>().with(untagged, zero).exhaustive()
// @ts-ignore
matcher<{ type: Date | null }>().by('type').with(untagged, zero).exhaustive()
const Para = union<{ type: 'p' }>().by('type').of('p')
matcher<Doc>().by(Para).with('p', zero).with(untagged, zero).exhaustive()
// @ts-ignore
matcher<{ type: string }>().by(Para).with('p', zero).with(untagged, zero).exhaustive()
// @ts-ignore
matcher<Doc | 'text'>().by(Para).with('p', zero).with(untagged, zero).exhaustive()
matcher<Doc | undefined>()
  .by(Para)
  .with(undefined, (rest) => expectTypeOf(rest).toEqualTypeOf<{ text: string } | undefined>())

// It is allowed where a `_` is.
matcher<Error>()
  .by(fromClasses({ NotFound }, { base: Error }))
  .with('NotFound', zero)
  .with(untagged, zero)
matcher<Date>().by(Kinds).with('Date', zero).with(untagged, zero)
// @ts-ignore
matcher<'a'>().with(untagged, zero)
// @ts-ignore
matcher<'a'>().cases({ [untagged]: zero })
// @ts-ignore
docs.with(untagged, zero).with(null, zero)

// Pairs and more
const equal = matcher2<{}, {}>().by(Kinds).with('Date', 'Date', zero).different(zero).with(untagged, untagged, zero)
// @ts-ignore
equal.exhaustive()
equal.with('Map', 'Map', zero).exhaustive()
const pairs = matcher2<Doc, 'p' | undefined>().by('type')
pairs.either(untagged, _, zero).with('p', 'p', zero).exhaustive()
pairs
  .cases({
    [untagged]: zero,
    p: { p: zero, [untagged]: (_p, none) => expectTypeOf(none).toEqualTypeOf<undefined>() },
  })
  .exhaustive()
matcherN<[Error, 'a' | null, 0]>()
  .by(Faults, '_tag', '_tag')
  .with(untagged, _, 0, zero)
  .with('NotFound', ['a', untagged], 0, zero)
  .exhaustive()

// @ts-ignore
matcher2<string | string[] | undefined, string | string[] | undefined>().different(zero)
// @ts-ignore
matcher2<'a', Record<string, 'a'> | undefined>().different(zero)
matcher2<'a' | Date | undefined, 'a' | undefined>().by('_tag').different(zero)
