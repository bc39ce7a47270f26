import { match2, typeOf } from 'match2'

type Json = null | boolean | number | string | Json[] | { [key: string]: Json }

const merge = (a: Json, b: Json): Json =>
  match2(a, b)
    .by(typeOf)
    .with('array', 'array', (first, second) => [...first, ...second])
    .with('object', 'object', (first, second) => ({ ...first, ...second }))
    .otherwise((_first, second) => second)

merge({ a: 1 }, { b: 2 }) // => { a: 1, b: 2 }
