export interface Circle {
  _tag: 'Circle'
  r: number
}
export interface Rect {
  _tag: 'Rect'
  w: number
}
export interface Empty {
  _tag: 'Empty'
}
export type Shape = Circle | Rect | Empty

export const circle: Shape = { _tag: 'Circle', r: 1 }
export const rect: Shape = { _tag: 'Rect', w: 2 }
export const empty: Shape = { _tag: 'Empty' }
