// A subclass of a built-in that adds no member has the shape of every such built-in.
import { fromClasses, renderer } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { _, is, match, match2, partition, tagged } from 'match2'

const zero = () => 0

class NotFound extends Error {}
type Digested = Error & { digest?: string }
declare const digested: Digested
const Faults = fromClasses({ NotFound })

// @ts-ignore
match(digested).by(Faults).with('NotFound', zero).exhaustive()
// @ts-ignore
match2(0, digested).by('_tag', Faults).with(0, 'NotFound', zero).exhaustive()
// @ts-ignore
renderer<Digested>().by(Faults).to<number>({ NotFound: zero })
// @ts-ignore
partition(Faults, [digested])
// @ts-ignore
tagged(Faults, digested)

// Each branch keeps the declared keys.
match(digested)
  .by(Faults)
  .with('NotFound', ({ digest }) => digest)
  .with(_, ({ digest }) => digest)
  .exhaustive()
if (is(Faults, 'NotFound')(digested)) digested.digest
else expectTypeOf(digested).toEqualTypeOf<Digested>()

// The guard narrows the member that has the shape, and not another.
export function narrows(caught: Error | string) {
  if (is(Faults, 'NotFound')(caught)) expectTypeOf(caught).not.toExtend<string>()
  else expectTypeOf(caught).toEqualTypeOf<Error | string>()
}

declare const located: NotFound & { url: string }
match(located).by(Faults).with('NotFound', zero).exhaustive()
partition(Faults, [located])

declare const either: TypeError | NotFound
// @ts-ignore
match(either).by(fromClasses({ TypeError })).with('TypeError', zero).exhaustive()

class Table<Key, Item> extends Map<Key, Item> {}
export function size<Key>(map: Map<Key, number>) {
  // @ts-ignore
  return match(map).by(fromClasses({ Table })).with('Table', zero).exhaustive()
}
