import { _, explain, matcher2 } from 'match2'

type Hand = 'rock' | 'paper' | 'scissors'

const score = matcher2<Hand, Hand>()
  .either('paper', 'rock', () => 1, { flip: (points) => -points })
  .either('rock', 'scissors', () => 1, { flip: (points) => -points })
  .either('scissors', 'paper', () => 1, { flip: (points) => -points })
  .with(_, _, () => 0)
  .exhaustive()

score('rock', 'paper') // => -1

// Next block
type Body = { _tag: 'Ball'; speed: number } | { _tag: 'Pane'; strength: number }

const breaks = matcher2<Body, Body>()
  .either('Ball', 'Pane', () => true, { when: (ball, pane) => ball.speed > pane.strength })
  .otherwise(() => false)

breaks({ _tag: 'Pane', strength: 3 }, { _tag: 'Ball', speed: 5 }) // => true

// Next block
type Door = { status: 'open' } | { status: 'locked'; code: number }
type Input = { type: 'push' } | { type: 'key'; code: number }

const respond = matcher2<Door, Input>()
  .by('status', 'type')
  .cases({
    locked: {
      key: (door, key) => (door.code === key.code ? 'Welcome' : 'Wrong code'),
      [_]: () => 'Locked',
    },
    open: () => 'Come in',
  })
  .exhaustive()

respond({ status: 'locked', code: 7 }, { type: 'push' }) // => 'Locked'

// Next block
const { left, right, grid, cases } = explain(score)

grid[left.indexOf('rock')]?.[right.indexOf('paper')] // => { case: 0, swapped: true, guarded: [] }
cases[0] // => { step: 'either', left: ['paper'], right: ['rock'] }
