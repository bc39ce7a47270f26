import type { Vector } from '../../scenarios/collisions/vector.js'

export function polar(length: number, angle: number): Vector {
  return { x: length * Math.cos(angle), y: length * Math.sin(angle) }
}
