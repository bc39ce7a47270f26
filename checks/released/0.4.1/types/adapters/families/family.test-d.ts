import { type Adapter, family, fromClasses, fromGuards, renderer } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { _, is, match, match2, matcher, matcher2, matcherN, matchN, union } from 'match2'
import { Camera, DeepCamera, FlatCamera, Light, Mesh, PointLight, SpotLight, Thing } from './lights.fixture.js'

const Things = fromClasses({ Mesh, Light, SpotLight, PointLight, FlatCamera, DeepCamera }, { base: Thing })
const lights = family(Things, Light)
const cameras = family(Things, Camera)
const zero = () => 0
declare const thing: Thing
declare const flag: boolean

/** The tags that a family may hold, and those that it is sure to. */
declare function tagsIn<May, Sure>(family: readonly May[] & { '~covers': (tag: Sure) => void }): [May, Sure]
type Exactly<Tags> = [Tags, Tags]

// Which tags belong

expectTypeOf(tagsIn(lights)).toEqualTypeOf<Exactly<'Light' | 'SpotLight' | 'PointLight'>>()
expectTypeOf(tagsIn(cameras)).toEqualTypeOf<Exactly<'FlatCamera' | 'DeepCamera'>>()
// Each of these has a parent's or a sibling's shape.
expectTypeOf(tagsIn(family(Things, PointLight))).toEqualTypeOf<Exactly<'PointLight'>>()
expectTypeOf(tagsIn(family(Things, Mesh))).toEqualTypeOf<Exactly<'Mesh'>>()
expectTypeOf(tagsIn(family(Things, FlatCamera))).toEqualTypeOf<Exactly<'FlatCamera'>>()

const Grouped = fromClasses({ Lamp: [SpotLight, PointLight], Mixed: [Light, Mesh], Eye: [FlatCamera, DeepCamera] })
expectTypeOf(tagsIn(family(Grouped, Light))).toEqualTypeOf<Exactly<'Lamp'>>()
expectTypeOf(tagsIn(family(Grouped, Thing))).toEqualTypeOf<Exactly<'Lamp' | 'Mixed' | 'Eye'>>()
// @ts-ignore
family(Grouped, FlatCamera)
// @ts-ignore
family(Grouped, Mesh)

// This array is typed by one of its classes alone.
const eyes = [FlatCamera, DeepCamera, Mesh]
expectTypeOf(tagsIn(family(fromClasses({ Eye: eyes, Light }), Thing))).toEqualTypeOf<['Eye' | 'Light', 'Light']>()

class Box<Item> {
  constructor(public item: Item) {}
}
class Crate<Item> extends Box<Item[]> {}
class Purse extends Box<number> {}
class Jar<Item> {
  constructor(public item: Item) {}
}
const Boxes = fromClasses({ Box, Crate, Purse, Jar })
expectTypeOf(tagsIn(family(Boxes, Box))).toEqualTypeOf<Exactly<'Box' | 'Crate' | 'Purse'>>()
expectTypeOf(tagsIn(family(fromClasses({ Box, Crate, Purse }), Crate))).toEqualTypeOf<Exactly<'Crate'>>()
matcher<Box<string> | Jar<Date>>()
  .by(Boxes)
  .with('Jar', ({ item }) => item)
  .with(family(Boxes, Box), ({ item }) => item)
  .exhaustive()

class Cell<Item> {
  update?: (item: Item) => Item
}
class Slot<Item> extends Cell<Item> {}
expectTypeOf(tagsIn(family(fromClasses({ Cell, Slot }), Cell))).toEqualTypeOf<Exactly<'Cell' | 'Slot'>>()

class Single {
  private constructor(readonly id: number) {}
}
expectTypeOf(tagsIn(family(fromClasses({ Single, Number }), Single))).toEqualTypeOf<Exactly<'Single'>>()
expectTypeOf(tagsIn(family(fromClasses({ Single, Number }), Number))).toEqualTypeOf<Exactly<'Number'>>()

// Where the types cannot tell, the handler's type includes the tag, and it still needs a case.

class HttpError extends Error {
  status = 500
}
class NotFound extends HttpError {}
const Failures = fromClasses({ TypeError, HttpError, NotFound })
expectTypeOf(tagsIn(family(Failures, HttpError))).toEqualTypeOf<Exactly<'HttpError' | 'NotFound'>>()
const errors = matcher<TypeError | HttpError>().by(Failures).with(family(Failures, Error), zero)
// @ts-ignore
errors.exhaustive()
errors.with(family(Failures, HttpError), zero).exhaustive()

// biome-ignore lint/suspicious/noExplicitAny: a class from an untyped package
declare const Untyped: any
expectTypeOf(tagsIn(family(fromClasses({ Mesh, Light }), Untyped))).toEqualTypeOf<['Mesh' | 'Light', never]>()
declare const Loose: Adapter<{ Light: Light; Untyped: typeof Untyped }>
expectTypeOf(tagsIn(family(Loose, Light))).toEqualTypeOf<['Light' | 'Untyped', 'Light']>()
expectTypeOf(tagsIn(family(fromClasses({ SpotLight, FlatCamera }), flag ? Light : Camera))).toEqualTypeOf<
  ['SpotLight' | 'FlatCamera', never]
>()

// One value

const some = matcher<Thing>()
  .by(Things)
  .with('SpotLight', (spot) => spot.angle)
  .with(family(Things, Light), (light) => expectTypeOf(light).toEqualTypeOf<Light | PointLight>() && light.power)
  .with(cameras, ({ zoom }) => zoom)
expectTypeOf(some.with('Mesh', zero).exhaustive()).toEqualTypeOf<(value: Thing) => number>()
// @ts-ignore
some.exhaustive()
// @ts-ignore
some.with('PointLight', zero)
// @ts-ignore
some.with(lights, zero)

const others = match(thing).by(Things).with('Mesh', zero).with(cameras, zero)
others.with(lights, ({ power }) => power).exhaustive()
const guarded = others.when(
  lights,
  ({ power }) => power > 1,
  ({ power }) => power,
)
// @ts-ignore
guarded.exhaustive()
// A part of a family, or one of two, may lack any tag.
// @ts-ignore
others.with(lights.slice(1), zero).exhaustive()
const either = others.with(flag ? lights : family(Things, SpotLight), zero)
// @ts-ignore
either.exhaustive()
declare const Plugins: Adapter<Record<string, Light>>
// @ts-ignore
matcher<string>().with(family(Plugins, Light), zero).exhaustive()

// @ts-ignore
others.with(family(Untyped, Light), zero).exhaustive()

// A class that is a type parameter may be any subclass.
export function count<Kind extends typeof Light>(kind: Kind, things: Thing[]): number {
  const open = others.with(family(Things, kind), zero)
  // @ts-ignore
  open.exhaustive()
  return open.otherwise(zero) + things.filter(is(Things, family(Things, kind))).length
}

// Pairs and more

const pairs = matcher2<Thing, Thing>()
  .by(Things)
  .either(lights, cameras, (light, camera) => light.power * camera.zoom)
  .either('Mesh', _, zero)
  .with(lights, lights, (one, other) => one.power + other.power)
pairs.with(cameras, cameras, zero).exhaustive()
// @ts-ignore
pairs.exhaustive()
match2(thing, flag).by(Things, '_tag').with(family(Things, Thing), _, zero).exhaustive()

const triples = matcherN<[Thing, Thing, Thing]>()
  .by(Things)
  .with(lights, cameras, _, (light, camera) => light.power * camera.zoom)
  .with(cameras, _, _, zero)
  .with('Mesh', _, _, zero)
  .with(_, lights, _, zero)
triples.with(lights, 'Mesh', _, zero).exhaustive()
// @ts-ignore
triples.exhaustive()
matchN(thing, thing, thing).by(Things).with(_, family(Things, Thing), _, zero).otherwise(zero)

// `is` and renderers

export function powerOf(value: SpotLight | FlatCamera): number {
  return is(Things, lights)(value) ? value.power : value.zoom
}
renderer(Things)
  .to<number>({ [_]: zero })
  .extend(family(Things, Light), (light, { next }) => light.power + next())

// A wrong argument gets one error, and the rest of its chain gets none.

const Guards = fromGuards({ Light: (value: unknown): value is Light => value instanceof Light })
// @ts-ignore
family(Guards, Light)
// @ts-ignore
family(union<{ _tag: 'Light' }>().of('Light'), Light)
// @ts-ignore
family(Light, Things)
// @ts-ignore
family(Things, new Light())

matcher<Thing>()
  .by(Things)
  // @ts-ignore
  .with(family(Things, 'Light'), (light) => light.power)
  .with('Mesh', zero)
  .exhaustive()
matcher2<Thing, Thing>()
  .by(Things)
  // @ts-ignore
  .either('Mesh', family(Things, Date), (_mesh, date) => date.getTime())
  .exhaustive()
matchN(thing, thing, thing)
  .by(Things)
  // @ts-ignore
  .with(_, _, family(Things, Date), (_one, _two, date) => date.getTime())
  .exhaustive()
is(
  Things,
  // @ts-ignore
  family(Things, Date),
)
renderer(Things)
  .to<number>({ [_]: zero })
  .extend(
    // @ts-ignore
    family(Things, Date),
    (date) => date.getTime(),
  )

// The classes of one generic factory are one class for the compiler, with several type arguments.
{
  const failure = <Code extends number>(code: Code) =>
    class extends Error {
      code = code
    }
  const [Client, Server, Proxied] = [failure(400), failure(500), failure(500)]
  class Missing extends Client {}
  class Timeout extends Server {}
  class Refused extends Proxied {}
  const Faults = fromClasses({ Missing, Timeout, Refused })
  const clients = matcher<Missing | Timeout>()
    .by(Faults)
    .with(family(Faults, Client), () => 0)
  // @ts-ignore
  clients.exhaustive()
  clients.with(family(Faults, Server), () => 0).exhaustive()

  // With the same arguments it can only guess, so it refuses no further case.
  const servers = matcher<Timeout | Refused>()
    .by(Faults)
    .with(family(Faults, Server), () => 0)
  servers.with(family(Faults, Proxied), ({ code }) => code).exhaustive()
  servers.with('Refused', ({ code }) => code).exhaustive()
  servers.cases({ Refused: ({ code }) => code }).exhaustive()
  matcher2<Timeout | Refused, 0>()
    .by(Faults, '_tag')
    .with(family(Faults, Server), 0, () => 0)
    .with('Refused', 0, ({ code }) => code)
    .exhaustive()
}

// An adapter whose type is written out does not say whether it has classes. Its errors do not speak of them.
declare const Signs: Adapter<{ Negative: number; Rest: number }>
family(Signs, Number)
// @ts-ignore
matcher<string>().by(Signs)
