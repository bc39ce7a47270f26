import { fromClasses } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { _, is, match, match2, matcher, matcher2, partition, tagged, tagOf, tagsOf } from 'match2'
import { Animal, Bear, Cub, Dinosaur, Fish } from '../animals.fixture.js'

const zero = () => 0
declare const animal: Animal
const Animals = fromClasses({ Bear, Fish, Dinosaur }, { base: Animal })
const Closed = fromClasses({ Cub, Dinosaur })

const allButFish = match2(animal, animal)
  .by(Animals)
  .with('Dinosaur', _, (hunter, prey) => {
    expectTypeOf(hunter).toEqualTypeOf<Dinosaur>()
    expectTypeOf(prey).toEqualTypeOf<Animal>()
  })
  .with(['Bear', 'Fish'], ['Bear', 'Dinosaur'], zero)
  .with('Bear', 'Fish', zero)
allButFish.with('Fish', 'Fish', zero).exhaustive()

// Bear and Fish have one shape, and stay apart.
// @ts-ignore
allButFish.exhaustive()
// @ts-ignore
matcher<Bear | Fish>().by(fromClasses({ Bear, Fish })).with('Bear', zero).exhaustive()
// @ts-ignore
matcher<Bear>().by(fromClasses({ Bear, Cub })).with('Bear', zero).exhaustive()

// An unlisted subclass of the base can reach a last `_`.
allButFish.with('Fish', 'Fish', zero).with(_, _, zero).exhaustive()
match(animal)
  .by(Animals)
  .cases({ Bear: zero, Fish: zero, Dinosaur: zero, [_]: zero })
  .exhaustive()
// @ts-ignore
match(animal).by(Animals).with(_, zero).with(_, zero)
// @ts-ignore
matcher<Cub>().by(Closed).with(['Cub', 'Dinosaur'], zero).with(_, zero)

// @ts-ignore
match(animal).by(Closed).with(['Cub', 'Dinosaur'], zero).exhaustive()
// @ts-ignore
match(new Date()).by(Closed)
// @ts-ignore
match2(animal, 1).by(Animals)
// @ts-ignore
matcher<unknown>().by(Closed).with(['Cub', 'Dinosaur', null, undefined], zero).exhaustive()
// @ts-ignore
partition(Closed, [animal])
// @ts-ignore
tagged(Closed, animal)
// @ts-ignore
match(animal).by(Animals).with('Cub', zero)
// @ts-ignore
fromClasses({ Bear: new Bear() })
// @ts-ignore
fromClasses([Bear, Fish])

// biome-ignore lint/suspicious/noExplicitAny: `any` is what is tested
const untyped = matcher<any>().by(Animals)
// @ts-ignore
untyped.with(['Bear', 'Fish', 'Dinosaur', null, undefined], zero).exhaustive()

// The sides may differ, and absent values need a case.
const fed = matcher2<Animal | null, { type: 'feed'; kg: number }>()
  .by(Animals, 'type')
  .cases({ Bear: zero, Fish: zero, Dinosaur: { feed: (dinosaur, { kg }) => dinosaur.teeth * kg } })
fed.with(null, 'feed', zero).exhaustive()
// @ts-ignore
fed.exhaustive()

expectTypeOf(tagsOf(Animals)).toEqualTypeOf<('Bear' | 'Fish' | 'Dinosaur')[]>()
expectTypeOf(tagOf(Closed, 1)).toEqualTypeOf<'Cub' | 'Dinosaur' | undefined>()
expectTypeOf([animal].filter(is(Animals, 'Dinosaur'))).toEqualTypeOf<Dinosaur[]>()
expectTypeOf(partition(Animals, [animal]).Dinosaur).toEqualTypeOf<Dinosaur[]>()

class Singleton {
  private constructor(readonly id: number) {}
}
const Kinds = fromClasses({
  Animal,
  Singleton,
  Number,
  String,
  BigInt,
  Boolean,
  Symbol,
  Array,
  Map,
  Set,
  7: [Date, RegExp],
})
expectTypeOf(partition(Kinds, [])).toEqualTypeOf<{
  Animal: Animal[]
  Singleton: Singleton[]
  Number: number[]
  String: string[]
  BigInt: bigint[]
  Boolean: boolean[]
  Symbol: symbol[]
  Array: unknown[][]
  Map: Map<unknown, unknown>[]
  Set: Set<unknown>[]
  '7': (Date | RegExp)[]
}>()

// With a base, an adapter takes `unknown`, such as a caught error.
const anything = matcher<unknown>().by(fromClasses({ Date }, { base: Error }))
anything.with('Date', (date) => date.getTime()).otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<unknown>())
// @ts-ignore
anything.with(['Date', null, undefined], zero).exhaustive()

// A failed `is` rules out only what it can: not a listed subclass, nor a class of the same shape.
declare const bearOrDinosaur: Bear | Dinosaur
const Family = fromClasses({ Bear, Cub, Dinosaur })
if (!is(Family, 'Bear')(bearOrDinosaur)) expectTypeOf(bearOrDinosaur).toEqualTypeOf<Bear | Dinosaur>()
if (!is(Family, 'Dinosaur')(bearOrDinosaur)) expectTypeOf(bearOrDinosaur).toEqualTypeOf<Bear>()
if (!is(Animals, 'Fish')(animal)) expectTypeOf(animal).toEqualTypeOf<Animal>()
if (is(Family, ['Bear', 'Cub'])(animal)) expectTypeOf(animal).toExtend<Bear>()
expectTypeOf([animal].filter(is(Animals, 'Fish'))).toEqualTypeOf<Fish[]>()

matcher<readonly string[] | string>().by(fromClasses({ Array, String })).with(['Array', 'String'], zero).exhaustive()
