export interface Vector {
  readonly x: number
  readonly y: number
}

export const add = (a: Vector, b: Vector): Vector => ({ x: a.x + b.x, y: a.y + b.y })
export const subtract = (a: Vector, b: Vector): Vector => ({ x: a.x - b.x, y: a.y - b.y })
export const scale = (a: Vector, factor: number): Vector => ({ x: a.x * factor, y: a.y * factor })
export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y
export const cross = (a: Vector, b: Vector): number => a.x * b.y - a.y * b.x
export const length = (a: Vector): number => Math.sqrt(dot(a, a))
export const perpendicular = (a: Vector): Vector => ({ x: -a.y, y: a.x })
export const mean = (points: readonly Vector[]): Vector => scale(points.reduce(add), 1 / points.length)

/** A vector of no length has no direction, and gets an arbitrary one. */
export function unit(a: Vector): Vector {
  const size = length(a)
  return size === 0 ? { x: 1, y: 0 } : scale(a, 1 / size)
}
