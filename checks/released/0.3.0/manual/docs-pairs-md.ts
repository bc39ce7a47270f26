import { _, explain, match, match2, matcher2 } from 'match2'

type Hand = 'rock' | 'paper' | 'scissors'

const draws = (a: Hand, b: Hand) =>
  match2(a, b)
    .different(() => false)
    .otherwise(() => true)

const score = matcher2<Hand, Hand>()
  .either('paper', 'rock', () => 1, { flip: (points) => -points })
  .either('rock', 'scissors', () => 1, { flip: (points) => -points })
  .either('scissors', 'paper', () => 1, { flip: (points) => -points })
  .with(_, _, () => 0)
  .exhaustive()

draws('rock', 'rock') // => true
score('rock', 'paper') // => -1

// Next block
type Job = { meta: { kind: 'mail' }; to: string } | { meta: { kind: 'print' }; pages: number }

const cost = (job: Job, rush: boolean) =>
  match2(job, rush)
    .by(['meta', 'kind'])
    .with('mail', _, () => 0)
    .with('print', true, ({ pages }) => 2 * pages)
    .with('print', false, ({ pages }) => pages)
    .exhaustive()

cost({ meta: { kind: 'print' }, pages: 3 }, true) // => 6

// Next block
type Body = { _tag: 'Ball'; speed: number } | { _tag: 'Pane'; strength: number }

const breaks = matcher2<Body, Body>()
  .either('Ball', 'Pane', () => true, { when: (ball, pane) => ball.speed > pane.strength })
  .otherwise(() => false)

breaks({ _tag: 'Pane', strength: 3 }, { _tag: 'Ball', speed: 5 }) // => true

// Next block
type Door = { status: 'open' } | { status: 'locked'; code: number }
type Input = { type: 'push' } | { type: 'key'; code: number }

const respond = matcher2<Door, Input, [who: string]>()
  .by('status', 'type')
  .cases({
    locked: {
      key: (door, key, who) => (door.code === key.code ? `Welcome, ${who}` : 'Wrong code'),
      [_]: () => 'Locked',
    },
    open: () => 'Come in',
  })
  .exhaustive()

respond({ status: 'locked', code: 7 }, { type: 'key', code: 7 }, 'guest') // => 'Welcome, guest'

// Next block
const known = matcher2<'ping', 'ping'>().with('ping', 'ping', () => 'pong')
const fromServer = JSON.parse('"hello"')

known.exhaustive(() => 'ignored')('ping', fromServer) // => 'ignored'
known.exhaustive()('ping', fromServer) // throws No case for "ping" × "hello"

// Next block
const { left, right, grid, cases } = explain(score)

grid[left.indexOf('rock')]?.[right.indexOf('paper')] // => { case: 0, swapped: true, guarded: [] }
cases[0] // => { step: 'either', left: ['paper'], right: ['rock'] }
