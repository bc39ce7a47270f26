// How a type is spelled does not change its verdict. In an alias, a generic class is a second type of the same shape.
// biome-ignore-all lint/suspicious/noExplicitAny: published classes have it for a default
import { fromClasses, renderer } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { _, type Adapter, is, match, match2, matcher, matchN, partition, tagged } from 'match2'

const zero = () => 0

class Cell<V = any> {
  value!: V
}
class View {
  sql = ''
}
type Either = Cell | View
declare const either: Either
const Parts = fromClasses({ Cell, View })

match(either).by(Parts).with(['Cell', 'View'], zero).exhaustive()
match(either).by(Parts).cases({ Cell: zero, View: zero }).exhaustive()
match2(either, either).by(Parts).with(['Cell', 'View'], ['Cell', 'View'], zero).exhaustive()
matchN(0, 0, either).by('_tag', '_tag', Parts).with(0, 0, ['Cell', 'View'], zero).exhaustive()
matcher<Either>()
  .by(fromClasses({ View }, { base: Cell }))
  .with('View', zero)
  .exhaustive()
renderer<Either>().by(Parts).to<number>({ Cell: zero, View: zero })
partition(Parts, [either])
tagged(Parts, either)
if (!is(Parts, 'Cell')(either)) expectTypeOf(either).toEqualTypeOf<View>()
match(either)
  .by(Parts)
  .with('Cell', zero)
  .otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<View>())

// A `_` may follow, however it is spelled.
match(either)
  .by(Parts)
  .with(['Cell', 'View'], zero)
  .with(_, ({ value }) => value)
matcher<Cell<any> | View>().by(Parts).with(['Cell', 'View'], zero).with(_, zero)

// Whatever a class does with its parameter, and whatever its constructor is
class Sink<V = any> {
  put!: (value: V) => void
}
class Dial<V = any> {
  constructor(readonly turn: (value: V) => V) {}
}
class Id<_Of = any> {
  text = ''
}
class Token<V = any> {
  private constructor(readonly secret: V) {}
}
abstract class Slot<V = unknown> {
  held!: V
}
type Each = Sink | Dial | Id | Id<Either> | Token | Slot
matcher<Each>()
  .by(fromClasses({ Sink, Dial, Id, Token, Slot }))
  .with(['Sink', 'Dial', 'Id', 'Token', 'Slot'], zero)
  .exhaustive()

// A subclass or a stranger of the same shape is still another class.
class Same<V = any> extends Cell<V> {}
class Twin<V = any> {
  value!: V
}
// @ts-ignore
match(either).by(fromClasses({ Same, View })).with(['Same', 'View'], zero).exhaustive()
// @ts-ignore
match(either).by(fromClasses({ Twin, View })).with(['Twin', 'View'], zero).exhaustive()

// An adapter whose type is written out names its generic classes last.
const Written: Adapter<{ Cell: Cell<unknown>; View: View }, never, never, never, unknown, typeof Cell> = Parts
match(either).by(Written).with(['Cell', 'View'], zero).exhaustive()
const Short: Adapter<{ Cell: Cell<unknown>; View: View }> = Parts
match(either).by(Short).with(['Cell', 'View'], zero).exhaustive()
