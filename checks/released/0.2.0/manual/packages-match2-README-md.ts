import { _, match2, matcher2 } from 'match2'

type Shape = { _tag: 'Circle'; r: number } | { _tag: 'Square'; side: number }

const sameKind = (a: Shape, b: Shape) =>
  match2(a, b)
    .different(() => false)
    .otherwise(() => true)

const fitsIn = matcher2<Shape, Shape>()
  .with('Circle', 'Circle', (a, b) => a.r <= b.r)
  .with('Circle', _, (circle, square) => 2 * circle.r <= square.side)
  .with('Square', 'Circle', (square, circle) => square.side <= circle.r * Math.SQRT2)
  .with('Square', 'Square', (a, b) => a.side <= b.side)
  .exhaustive()

sameKind({ _tag: 'Circle', r: 1 }, { _tag: 'Square', side: 2 }) // => false
fitsIn({ _tag: 'Circle', r: 1 }, { _tag: 'Square', side: 2 }) // => true
