import { union, type Variants } from '@match2/core'

export type Shape = Variants<{ Circle: { r: number }; Rect: { w: number; h: number }; Empty: {} }>
export const Shape = union<Shape>().of('Circle', 'Rect', 'Empty')

export type Circle = Extract<Shape, { _tag: 'Circle' }>
export type Rect = Extract<Shape, { _tag: 'Rect' }>
export type Empty = Extract<Shape, { _tag: 'Empty' }>
