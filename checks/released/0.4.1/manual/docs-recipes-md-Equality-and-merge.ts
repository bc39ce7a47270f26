import { matcher2 } from 'match2'

type Filter = { type: 'text'; query: string } | { type: 'price'; max: number }

const filters = matcher2<Filter, Filter>().by('type')

const equal = filters
  .with('text', 'text', (a, b) => a.query === b.query)
  .with('price', 'price', (a, b) => a.max === b.max)
  .different(() => false)
  .exhaustive()

const merge = filters
  .returns<Filter[]>()
  .with('text', 'text', (a, b) => [{ type: 'text', query: `${a.query} ${b.query}` }])
  .with('price', 'price', (a, b) => [{ type: 'price', max: Math.min(a.max, b.max) }])
  .different((a, b) => [a, b])
  .exhaustive()

equal({ type: 'price', max: 5 }, { type: 'text', query: 'tea' }) // => false
merge({ type: 'price', max: 5 }, { type: 'price', max: 3 }) // => [{ type: 'price', max: 3 }]
