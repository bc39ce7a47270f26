import { match2 } from 'match2'

type Shape = { type: 'Circle'; r: number } | { type: 'Square'; side: number }

const fitsIn = (inner: Shape, outer: Shape) =>
  match2(inner, outer)
    .by('type')
    .with('Circle', 'Circle', (a, b) => a.r <= b.r)
    .with('Circle', 'Square', (circle, square) => 2 * circle.r <= square.side)
    .with('Square', 'Circle', (square, circle) => square.side <= circle.r * Math.SQRT2)
    .with('Square', 'Square', (a, b) => a.side <= b.side)
    .exhaustive()

fitsIn({ type: 'Circle', r: 1 }, { type: 'Square', side: 2 }) // => true
