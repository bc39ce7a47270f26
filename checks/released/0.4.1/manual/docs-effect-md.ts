import { fromClasses, renderer } from '@match2/adapters'
import { fromSchemas, toEffect } from '@match2/adapters/effect'
import { Data, Effect, Match, Option, Schema, Unify } from 'effect'
import { _, is, match2, matcher, matcher2, tagged } from 'match2'

type Count = Option.Option<number>

const theirs = (a: Count, b: Count) =>
  Match.valueTags(a, {
    Some: (left) => Match.valueTags(b, { Some: (right) => left.value + right.value, None: () => left.value }),
    None: () => Match.valueTags(b, { Some: (right) => right.value, None: () => 0 }),
  })

const ours = (a: Count, b: Count) =>
  match2(a, b)
    .with('Some', 'Some', (left, right) => left.value + right.value)
    .either('Some', 'None', ({ value }) => value)
    .with('None', 'None', () => 0)
    .exhaustive()

ours(Option.none(), Option.some(2)) // => theirs(Option.none(), Option.some(2))

// Next block
class Denied extends Data.TaggedError('Denied') {}

const act = toEffect(
  matcher2<'admin' | 'guest', 'read' | 'write'>()
    .with('guest', 'write', () => Effect.fail(new Denied()))
    .with(_, _, (_role, action) => Effect.succeed(`${action} done`))
    .exhaustive(),
)

const program = act('guest', 'write').pipe(Effect.catchTag('Denied', () => Effect.succeed('denied')))
Effect.runSync(program) // => 'denied'

// Next block
const outline = renderer(fromClasses({ Array, String }, { base: Object })).to<Effect.Effect<string>>({
  String: (text) => Effect.succeed(text),
  Array: ([first], { render }) =>
    toEffect(render)(first as object).pipe(Effect.catchTag('NoMatchError', () => Effect.succeed('?'))),
})

Effect.runSync(toEffect(outline)([new Date()])) // => '?'

// Next block
const total = (a: Count, b: Count) =>
  Effect.suspend(() =>
    Unify.unify(
      match2(a, b)
        .with('Some', 'Some', (left, right) => Effect.succeed(left.value + right.value))
        .otherwise(() => Effect.succeed('unknown')),
    ),
  )

Effect.runSync(total(Option.none(), Option.some(2))) // => 'unknown'

// Next block
const Ids = fromSchemas({ Name: Schema.String, Row: Schema.Struct({ id: Schema.Number }) })

const key = matcher<unknown>()
  .by(Ids)
  .with('Name', (name) => name.toLowerCase())
  .with('Row', ({ id }) => `#${id}`)
  .otherwise(() => 'unknown')

key({ id: 7 }) // => '#7'

// Next block
const isInt = is(fromSchemas({ Int: Schema.Int }), 'Int')

const shout = (value: number | string) =>
  // @ts-expect-error 'toUpperCase' does not exist on type 'string | number'
  isInt(value) ? value : value.toUpperCase()

// Next block
class Cat {
  name = ''
}
class Dog {
  name = ''
}
const Pets = fromClasses({ Cat, Dog })

const sound = (pet: Cat | Dog) =>
  Match.value(tagged(Pets, pet)).pipe(
    Match.tag('Cat', () => 'purr'),
    Match.tag('Dog', () => 'woof'),
    Match.exhaustive,
  )

sound(new Dog()) // => 'woof'
