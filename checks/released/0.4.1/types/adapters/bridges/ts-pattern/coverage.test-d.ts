// What a pattern covers depends on the matched type too. combinators.fixture.ts has what depends on the pattern alone.
import { fromPatterns, where } from '@match2/adapters/ts-pattern'
import { expectTypeOf } from 'expect-type'
import { _, is, matcher, matcher2 } from 'match2'
import { P } from 'ts-pattern'

const zero = () => 0
declare const prefix: string
declare const flag: boolean

const Large = fromPatterns({ It: P.shape({ n: P.number.gt(100) }) })
// @ts-ignore
matcher<{ n: number }>().by(Large).with('It', zero).exhaustive()
const Prefixed = fromPatterns({ It: P.string.startsWith(prefix) })
// @ts-ignore
matcher<string>().by(Prefixed).with('It', zero).exhaustive()
const Chosen = fromPatterns({ It: flag ? P.string : P.number })
// @ts-ignore
matcher<string | number>().by(Chosen).with('It', zero).exhaustive()

// An object pattern takes no primitive and no function, however deep.
const Sized = fromPatterns({ It: { a: { length: P.number } } })
matcher<{ a: { length: number } | string[] }>().by(Sized).with('It', zero).exhaustive()
// @ts-ignore
matcher<{ a: string }>().by(Sized).with('It', zero).exhaustive()
// @ts-ignore
matcher<{ a: () => void }>().by(Sized).with('It', zero).exhaustive()
const Named = fromPatterns({ It: { name: P.string } })
matcher<Error | { name: string; age: number }>().by(Named).with('It', zero).exhaustive()
// @ts-ignore
matcher<() => void>().by(Named).with('It', zero).exhaustive()
// @ts-ignore
matcher<typeof Date>().by(Named).with('It', zero).exhaustive()
const sized = { length: P.number }
const Lists = fromPatterns({ List: P.array(sized), Set: P.set(sized), Map: P.map(P.any, sized) })
const all = ['List', 'Set', 'Map'] as const
matcher<readonly 0[][] | Set<0[]> | Map<0, 0[]>>().by(Lists).with(all, zero).exhaustive()
// @ts-ignore
matcher<string[]>().by(Lists).with(all, zero).exhaustive()
// @ts-ignore
matcher<Set<string>>().by(Lists).with(all, zero).exhaustive()
// @ts-ignore
matcher<Map<0, string>>().by(Lists).with(all, zero).exhaustive()
const Boxed = fromPatterns({ It: { n: P.instanceOf(Number) } })
// @ts-ignore
matcher<{ n: number }>().by(Boxed).with('It', zero).exhaustive()
const Calls = fromPatterns({ It: { run: P.instanceOf(Function) } })
matcher<{ run(): void }>().by(Calls).with('It', zero).exhaustive()

interface Tree {
  children: Tree[]
}
type Json = string | Json[] | { [key: string]: Json }
declare function isTree(value: unknown): value is Tree
declare function isJson(value: unknown): value is Json
const Recursive = fromPatterns({ Tree: P.when(isTree), Json: { json: P.when(isJson) } })
matcher<Tree | { json: Json }>().by(Recursive).with(['Tree', 'Json'], zero).exhaustive()

// What follows a spread keeps its order.
const Tailed = fromPatterns({ It: [...P.array(P.any), P.string, P.number] })
matcher<[...unknown[], string, number]>().by(Tailed).with('It', zero).exhaustive()
// @ts-ignore
matcher<[...unknown[], number, string]>().by(Tailed).with('It', zero).exhaustive()
matcher<unknown>()
  .by(Tailed)
  .with('It', (list) => expectTypeOf(list).toEqualTypeOf<[...unknown[], string, number]>())
matcher2<{ _tag: 'A'; list: unknown[] }, 0>().when(
  'A',
  _,
  where({ list: [...P.array(P.any), P.string, P.number] }, P.any),
  ({ list }): [...unknown[], string, number] => list,
)

type A = { meta: { kind: 'a' }; a: 1 }
type B = { meta: { kind: 'b' }; b: 2 }
const Kinds = fromPatterns({ a: { meta: { kind: 'a' } }, b: { meta: { kind: 'b' } } })
matcher<A | B>()
  .by(Kinds)
  .with('a', (a) => expectTypeOf(a).toEqualTypeOf<A>())
  .with('b', (b) => expectTypeOf(b).toEqualTypeOf<B>())
  .exhaustive()

const WithRest = fromPatterns({ Number: P.number, Rest: P.any })
matcher<number | string | Date | (() => void)>().by(WithRest).with('Number', zero).with('Rest', zero).exhaustive()
matcher<unknown>().by(WithRest).with(['Number', 'Rest', null, undefined], zero).exhaustive()
// @ts-ignore
matcher<string | null>().by(WithRest).with(['Number', 'Rest'], zero).exhaustive()

declare const person: { name: string } | number
if (!is(Named, 'It')(person)) expectTypeOf(person).toEqualTypeOf<number>()
declare const task: (() => void) | { name: string } | number
if (!is(Named, 'It')(task)) expectTypeOf<Extract<typeof task, Function>>().toEqualTypeOf<() => void>()
declare const word: string | number
if (!is(fromPatterns({ It: sized }), 'It')(word)) expectTypeOf(word).toEqualTypeOf<string | number>()

export function boxed<Item>(isItem: (value: unknown) => value is Item) {
  const Boxes = fromPatterns({ Box: { item: P.when(isItem) } })
  return matcher<unknown>()
    .by(Boxes)
    .with('Box', ({ item }) => item)
    .otherwise(zero)
}
