import type { Colour, Scheme } from './colour.js'
import { outline } from './outline.js'
import { AFTERGLOW } from './physics.js'
import { type Piece, STAGE } from './piece.js'
import type { Touch } from './touches.js'
import type { World } from './world.js'

export interface Scene extends World {
  readonly held: Piece | undefined
}

const MARK_COLOUR: Colour = { light: '#1b1c26', dark: '#ffc14d' }
const HALO_COLOUR: Colour = { light: '#2453d6', dark: '#8fb0ff' }
/** A dot with an arrow along the x axis, sized for a piece of `MARK_REACH`. */
const MARK = 'M-4,0a4,4 0 1 0 8,0a4,4 0 1 0-8,0M3,-1V1H24V5L34,0 24-5V-1Z'
const MARK_REACH = 42

type Pen = CanvasRenderingContext2D

export function paint(pen: Pen, { pieces, touches, held }: Scene, scheme: Scheme): void {
  pen.reset()
  pen.scale(pen.canvas.width / STAGE.width, pen.canvas.height / STAGE.height)
  pen.lineJoin = 'bevel'
  for (const piece of pieces) paintPiece(pen, piece, scheme)
  const mark = new Path2D(MARK)
  pen.fillStyle = MARK_COLOUR[scheme]
  for (const touch of touches) paintTouch(pen, touch, mark)
  if (held) paintHalo(pen, held, scheme)
}

function paintPiece(pen: Pen, { kind, reach, variety, at }: Piece, scheme: Scheme): void {
  const path = new Path2D(outline(kind, reach, variety))
  pen.save()
  pen.translate(at.x, at.y)
  pen.fillStyle = pen.strokeStyle = kind.colour[scheme]
  // A segment has no inside to fill, so it needs a heavier line to be seen as well.
  pen.lineWidth = kind.name === 'Segment' ? 3 : 1.75
  pen.stroke(path)
  pen.globalAlpha = 0.2
  pen.fill(path)
  pen.restore()
}

function paintTouch(pen: Pen, { contact: { point, normal }, left, age }: Touch, mark: Path2D): void {
  const size = Math.max(0.45, left.reach / MARK_REACH)
  const [along, across] = [normal.x * size, normal.y * size]
  pen.save()
  pen.transform(along, across, -across, along, point.x, point.y)
  pen.globalAlpha = 1 - (age / AFTERGLOW) ** 2
  pen.fill(mark)
  pen.restore()
}

function paintHalo(pen: Pen, { at, reach }: Piece, scheme: Scheme): void {
  pen.strokeStyle = HALO_COLOUR[scheme]
  pen.lineWidth = 2
  pen.setLineDash([5, 4])
  pen.arc(at.x, at.y, reach + 4, 0, 2 * Math.PI)
  pen.stroke()
}
