import { expect, test } from 'vitest'
import { KINDS } from './kinds.js'
import { newPiece } from './piece.js'
import { pieceAt } from './piece-at.js'

// The segment lies level across the rectangle, which reaches 42 to each side and 26 up and down.
const piece = (id, kind, x) => ({ ...newPiece(id, kind), at: { x, y: 100 }, reach: 50, variety: 0 })
const pieces = [piece(1, KINDS.Rect, 100), piece(2, KINDS.Segment, 140)]

test.each([
  ['inside the rectangle, by the middle of the segment', 135, 108, 1],
  ['on the segment, where it is drawn over the rectangle', 120, 100, 2],
  ['just off the segment', 180, 110, 2],
  ['just off both, and nearer to the rectangle', 146, 112, 1],
  ['within the reach of the segment, but far from its line', 175, 130, undefined],
])('a point %s', (_place, x, y, id) => {
  expect(pieceAt(pieces, { x, y })?.id).toBe(id)
})
