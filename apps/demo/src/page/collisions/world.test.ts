import { expect, test } from 'vitest'
import { collideBodies } from '../../scenarios/collisions/bodies.js'
import { KINDS } from './kinds.js'
import { opening } from './opening.js'
import { AFTERGLOW, advance } from './physics.js'
import { newPiece, STAGE } from './piece.js'
import { fill, MOST_PIECES, worldOf } from './world.js'

const crowd = (count) => fill(opening(), Object.values(KINDS), count)
const ball = (id, x, speed) => ({ ...newPiece(id, KINDS.Circle), at: { x, y: 300 }, velocity: { x: speed, y: 0 } })
const after = (frames, world, held) =>
  Array.from({ length: frames }).reduce((last) => advance(last, 1 / 60, held), world)
const speeds = ({ pieces }) => pieces.map(({ velocity }) => Math.round(velocity.x))

test('skipping distant pairs loses no contact', () => {
  const { pieces, touches } = crowd(200)
  const bodyOf = ({ kind, at, reach, variety }) => kind.build(at, reach, variety).body
  const all = pieces.flatMap((b, place) =>
    pieces.slice(0, place).flatMap((a) => (collideBodies(bodyOf(a), bodyOf(b)) ? [`${a.id} ${b.id}`] : [])),
  )
  expect(all.length).toBeGreaterThan(10)
  expect(touches.map(({ key }) => key)).toEqual(all)
}, 60_000)

test('a crowd stays on the stage', () => {
  const inside = ({ at }) => at.x > 0 && at.x < STAGE.width && at.y > 0 && at.y < STAGE.height
  expect(after(300, crowd(200)).pieces.filter(inside)).toHaveLength(200)
}, 60_000)

test('two pieces that meet trade speeds, and their touch fades', () => {
  const met = after(1, worldOf([ball(1, 300, 60), ball(2, 370, -30)]))
  expect([speeds(met), met.touches.length]).toEqual([[-30, 60], 1])
  expect(after(AFTERGLOW * 60 + 30, met).touches).toEqual([])
})

test('a held piece stays, and another rebounds from it', () => {
  const world = after(1, worldOf([ball(1, 300, 60), ball(2, 370, -30)]), 1)
  expect([world.pieces[0].at.x, speeds(world)[1]]).toEqual([300, 30])
})

test('the crowd has a limit', () => {
  expect(crowd(MOST_PIECES + 50).pieces).toHaveLength(MOST_PIECES)
})
