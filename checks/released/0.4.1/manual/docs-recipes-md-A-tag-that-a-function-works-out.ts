import { match2 } from 'match2'

const sign = (n: number) => (n < 0 ? 'minus' : 'plus')

const product = (a: number, b: number) =>
  match2(sign(a), sign(b))
    .different(() => 'negative')
    .otherwise(() => 'positive')

product(-2, 3) // => 'negative'
