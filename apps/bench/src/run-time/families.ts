import { compiled } from '../compiled/compiled.js'
import type { Contender } from './contender.js'
import type { Table } from './source.js'

/** Two families of two, or four of four. */
const membersIn = (t: Table): number => Math.ceil(Math.sqrt(t.size))

/** The parents are not listed. `first` is the place of a family's first kind. */
const eachParent = (t: Table, write: (first: number) => string): string =>
  t.each((place) => (place % membersIn(t) ? '' : write(place)))

const result = (first: number): string => `a.amount + a.rank + ${first}`

const setUp = (t: Table): string => `import { match, matcher } from 'match2'
  import { family, fromClasses } from '@match2/adapters'
  ${eachParent(t, (first) => `class Parent${first} { constructor(amount, rank) { this.amount = amount; this.rank = rank } }`)}
  ${t.each((place) => `class ${t.tag(place)} extends Parent${place - (place % membersIn(t))} {}`)}
  const classes = { ${t.each((place) => `${t.tag(place)},`)} }
  const makers = Object.values(classes).map((Kind, place) => (n) => new Kind(n, place % ${membersIn(t)}))
  const Kinds = fromClasses(classes)`

function match(t: Table, start: string, selector: (first: number) => string): string {
  const cases = eachParent(t, (first) => `.with(${selector(first)}, (a) => ${result(first)})`)
  return `${setUp(t)}\nconst dispatch = ${start}.by(Kinds)${cases}.exhaustive()`
}

const INLINE = '(a) => match(a)'
const byFamily = (first: number): string => `family(Kinds, Parent${first})`
const inlineByLists = (t: Table): string =>
  match(t, INLINE, (first) => JSON.stringify(t.places.slice(first, first + membersIn(t)).map((place) => t.tag(place))))

const ladder = (t: Table): string => `${setUp(t)}
  const dispatch = (a) => { ${eachParent(t, (first) => `if (a instanceof Parent${first}) return ${result(first)}`)} }`

const OURS = { group: 'ours', values: 1 } as const

/** One value, with a case for each parent class. */
export const FAMILIES = [
  { name: 'instanceof on parents', group: 'by hand', values: 1, source: ladder },
  { name: 'matcher by families', ...OURS, source: (t) => match(t, 'matcher()', byFamily) },
  { name: 'match by families, inline', ...OURS, source: (t) => match(t, INLINE, byFamily) },
  { name: 'match by lists, inline', ...OURS, source: inlineByLists },
  { name: 'match by families, compiled', ...OURS, source: (t) => compiled(match(t, INLINE, byFamily)) },
] as const satisfies readonly Contender[]
