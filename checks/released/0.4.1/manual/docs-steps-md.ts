import { _, match, matcher } from 'match2'

type Lamp = { type: 'on'; level: number } | { type: 'off' }

const watts = (lamp: Lamp) =>
  match(lamp)
    .by('type')
    .when('on', ({ level }) => level > 9, () => 60)
    .with('on', ({ level }) => 6 * level)
    .with('off', () => 0)
    .exhaustive()

watts({ type: 'on', level: 2 }) // => 12

// Next block
type Job = { meta: { kind: 'mail' }; to: string } | { meta: { kind: 'print' }; pages: number }

const cost = matcher<Job>()
  .by(['meta', 'kind'])
  .with('mail', () => 0)
  .with('print', ({ pages }) => pages)
  .exhaustive()

cost({ meta: { kind: 'print' }, pages: 3 }) // => 3

// Next block
const lamps = matcher<Lamp>().by('type').returns<Lamp>()

lamps.with('on', (on) => ({ ...on, levle: 1 })) // compiles
// @ts-expect-error 'levle' does not exist
lamps.with('on', (on): Lamp => ({ ...on, levle: 1 }))

// Next block
const label = matcher<Lamp, [unit: string]>()
  .by('type')
  .cases({
    on: ({ level }, unit) => `${level} ${unit}`,
    [_]: ({ type }) => type,
  })
  .exhaustive()

label({ type: 'on', level: 2 }, 'lux') // => '2 lux'

// Next block
const known = matcher<'ping'>().with('ping', () => 'pong')
const fromServer = JSON.parse('"hello"')

known.exhaustive((tag) => `ignored ${tag}`)(fromServer) // => 'ignored hello'
known.exhaustive()(fromServer) // throws No case for "hello"
