// Classes go by descent in every form. Core's `kinds/classes/rules.test-d.ts` has the rules, one by one.
import { fromClasses, renderer } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { _, type Adapter, is, match, match2, matcher, matcher2, matchN, partition, tagged } from 'match2'
import { Animal, Bear, type Cub, Dinosaur, Fish } from '../animals.fixture.js'

const zero = () => 0

// An `Error` is not sure to be any subclass, and a `_` gets it.
class NotFound extends Error {}
class Gone extends NotFound {
  since = 0
}
const Faults = fromClasses({ NotFound })
declare const error: Error
const one = match(error).by(Faults).with('NotFound', zero)
// @ts-ignore
one.exhaustive()
one.with(_, ({ message }) => message).exhaustive()
// @ts-ignore
match(error).by(Faults).cases({ NotFound: zero }).exhaustive()
match(error)
  .by(Faults)
  .cases({ NotFound: zero, [_]: ({ message }) => message })
  .exhaustive()
const pair = matcher2<Error, Error>().by(Faults).with('NotFound', _, zero)
// @ts-ignore
pair.exhaustive()
pair.with(_, _, zero).exhaustive()
// @ts-ignore
matchN(0, 0, error).by('_tag', '_tag', Faults).with(_, _, 'NotFound', zero).exhaustive()
const builtIn = match(error).by(fromClasses({ TypeError })).with('TypeError', zero)
// @ts-ignore
builtIn.exhaustive()
builtIn.with(_, zero).exhaustive()
export const generic = <E extends Error>(caught: E) =>
  // @ts-ignore
  match(caught).by(Faults).with('NotFound', zero).exhaustive()
match(error).by(fromClasses({ NotFound, Error })).with(['NotFound', 'Error'], zero).exhaustive()
matcher<Gone>().by(fromClasses({ Error, NotFound })).with('NotFound', zero).exhaustive()

// Nor is a base class, though a subclass adds nothing to it.
declare const animal: Animal
// @ts-ignore
match(animal).by(fromClasses({ Bear, Dinosaur })).with(['Bear', 'Dinosaur'], zero).exhaustive()
match(animal)
  .by(fromClasses({ Bear, Dinosaur }, { base: Animal }))
  .with(['Bear', 'Dinosaur'], zero)
  .exhaustive()

// Nor is an unrelated class of a fitting shape.
class Cat {
  name = ''
}
class Kitten extends Cat {}
class Boat {
  name = ''
  sails = 2
}
const Cats = fromClasses({ Cat })
declare const catOrBoat: Cat | Boat
// @ts-ignore
match(catOrBoat).by(Cats).with('Cat', zero).exhaustive()
match2(catOrBoat, 0)
  .by(Cats, '_tag')
  .with('Cat', 0, zero)
  .otherwise(({ sails }) => sails)

// A nearer class hides its ancestor, whose case still compiles.
const cubs = matcher<Cub>().by(fromClasses({ Animal, Bear })).with('Bear', zero)
cubs.exhaustive()
cubs.with('Animal', ({ playful }) => playful).exhaustive()
matcher<Cub>()
  .by(fromClasses({ Animal, Bear, Dinosaur }))
  .with('Bear', zero)
  .otherwise(({ playful }) => playful)

// Where descent cannot be seen, shape decides, and a `_` may follow.
interface Named {
  name: string
}
const named = matcher<Named | Date>().by(fromClasses({ Cat, Date })).with('Cat', zero)
named.otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<Date>())
named.with('Date', zero).exhaustive()
named
  .with('Date', zero)
  .with(_, (rest) => expectTypeOf(rest).toEqualTypeOf<Named | Date>())
  .exhaustive()
matcher<Readonly<Cat>>().by(Cats).with('Cat', zero).exhaustive()

// A class that does not use its type parameter is still itself.
class Id<_Of> {
  text = ''
}
const Ids = fromClasses({ Id })
matcher<Id<'user'>>().by(Ids).with('Id', zero).exhaustive()
declare const idOrText: Id<'post'> | string
if (!is(Ids, 'Id')(idOrText)) expectTypeOf(idOrText).toEqualTypeOf<string>()

// `is`
if (is(Faults, 'NotFound')(error)) expectTypeOf(error).toExtend<NotFound>()
else expectTypeOf(error).toEqualTypeOf<Error>()
if (is(fromClasses({ TypeError }), 'TypeError')(error)) expectTypeOf(error).toExtend<TypeError>()
else expectTypeOf(error).toEqualTypeOf<Error>()
if (!is(fromClasses({ Fish }), 'Fish')(animal)) expectTypeOf(animal).toEqualTypeOf<Animal>()
if (!is(Cats, 'Cat')(catOrBoat)) expectTypeOf<Extract<typeof catOrBoat, Boat>>().toEqualTypeOf<Boat>()
expectTypeOf([catOrBoat].filter(is(Cats, 'Cat'))).toEqualTypeOf<Cat[]>()
declare const kittenOrText: Kitten | string
if (!is(Cats, 'Cat')(kittenOrText)) expectTypeOf(kittenOrText).toEqualTypeOf<string>()
declare const namedOrText: Named | string
if (!is(Cats, 'Cat')(namedOrText)) expectTypeOf(namedOrText).toEqualTypeOf<string>()
declare const goneOrText: Gone | string
if (!is(fromClasses({ Error }), 'Error')(goneOrText)) expectTypeOf(goneOrText).toEqualTypeOf<string>()

// `partition` and `tagged`
// @ts-ignore
partition(Faults, [error])
// @ts-ignore
tagged(Cats, catOrBoat)
// @ts-ignore
export const sorted = <A extends Animal>(all: A[]) => partition(fromClasses({ Bear }), all)
partition(fromClasses({ NotFound }, { base: Error }), [error])
tagged(Cats, new Kitten())
tagged(fromClasses({ Blank: class {} }), { any: 'shape' })
export const boxed = <Variants>(adapter: Adapter<Variants, Cat>, cat: Cat) => tagged(adapter, cat)

// Renderers
const errors = renderer<Error>().by(Faults)
// @ts-ignore
errors.to<number>({ NotFound: zero })
errors.to<number>({ NotFound: zero, [_]: ({ message }) => message.length })
renderer<Cub>().by(fromClasses({ Animal, Bear })).to<number>({ Bear: zero })
