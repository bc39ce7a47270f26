import { union, type Variants } from 'match2'

type Shape = Variants<{ Circle: { r: number }; Rect: { w: number; h: number }; Empty: {} }>
const Shape = union<Shape>().of('Circle', 'Rect', 'Empty')

Shape.Circle({ r: 1 }) // => { _tag: 'Circle', r: 1 }
Shape.Empty() // => { _tag: 'Empty' }

type Msg = { type: 'open'; url: string } | { type: 'close' }
const Msg = union<Msg>().by('type').of('open', 'close')

Msg.close() // => { type: 'close' }
