import { fromClasses, fromGuards, type Renderer, renderer } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { _, union } from 'match2'

type Name = { type: 'Name'; name: string }
type Not = { type: 'Not'; of: Formula }
type All = { type: 'All'; of: Formula[] }
type Formula = Name | Not | All

const formulas = renderer<Formula>().by('type')

const show = formulas.to<string>({
  Name: (node) => expectTypeOf(node).toEqualTypeOf<Name>() && node.name,
  Not: ({ of }, { render }) => render(of),
  All: ({ of }, { render }) => of.map(render).join(),
})
expectTypeOf(show).parameters.toEqualTypeOf<[Formula]>()
expectTypeOf(show).returns.toEqualTypeOf<string>()

// @ts-ignore
formulas.to<string>({ Name: () => '', Not: () => '' })
// @ts-ignore
formulas.to<string, number>({ All: () => '' })
// @ts-ignore
formulas.to<string>({ Nome: () => '', [_]: () => '' })
// @ts-ignore
formulas.to<string>({ Name: () => 1, [_]: () => '' })
// @ts-ignore
show({ type: 'Or' })
// @ts-ignore
renderer<Formula>().by('kind')
// @ts-ignore
renderer<Formula>().to<string>({})

// A default, and themes

const names = formulas.to<string, number>({
  Name: ({ name }, { context }) => name.repeat(context),
  [_]: (node) => expectTypeOf(node).toEqualTypeOf<Formula>() && node.type,
})
expectTypeOf(names.extend({ Not: ({ of }, { render }) => render(of), [_]: ({ type }) => type })).toEqualTypeOf(names)
// @ts-ignore
names.extend({ Or: () => '' })
// @ts-ignore
names.extend({ [_]: (node: Not) => node.type })

expectTypeOf(show).toEqualTypeOf<Renderer<Formula, Formula, string, [], 'type'>>()

// A base type

interface AnyNode {
  kind: string
}
type And = { kind: 'And'; left: AnyNode; right: AnyNode }
type Column = { kind: 'Column'; name: string }

const queries = renderer<And | Column, AnyNode>().by('kind')
const sql = queries.to<string>({
  And: ({ left, right }, { render }) => render(left) + render(right),
  Column: ({ name }) => name,
})
sql({ kind: 'Column', name: 'id' })
sql({ kind: 'Raw' })
queries.to<string>({ [_]: (node) => expectTypeOf(node).toEqualTypeOf<AnyNode>() && node.kind })
// @ts-ignore
queries.to<string>({ Column: () => '' })
// @ts-ignore
sql(null)

// Tags that no key can cover

const complete = { Name: () => '', Not: () => '', All: () => '' }
const holes = renderer<Formula | null>().by('type')
holes.to<string>({ ...complete, [_]: (node) => node?.type ?? '' })
// @ts-ignore
holes.to<string>(complete)

const open = renderer<Name | Not | { type: string; name?: number }>().by('type')
open.to<unknown>({
  Name: ({ name }) => expectTypeOf(name).toEqualTypeOf<string | number | undefined>(),
  Other: ({ name }) => expectTypeOf(name).toEqualTypeOf<number | undefined>(),
  [_]: () => '',
})
// @ts-ignore
open.to<string>({ Name: () => '' })

const mixed = renderer<Name | number>().by('type')
mixed.to<unknown>({ Name: (node) => expectTypeOf(node).toEqualTypeOf<Name>(), [_]: String })

const partly = renderer<Name | { title: string }>().by('type')
partly.to<string>({ Name: ({ name }) => name, [_]: (node) => ('title' in node ? node.title : '') })
// @ts-ignore
partly.to<string>({ Name: ({ name }) => name })

// Other kinds of tags and trees

const calls = renderer<Name | { type: 'Call' | 'New'; count: number }>().by('type')
calls.to<unknown>({
  Name: ({ name }) => name,
  Call: ({ type }) => expectTypeOf(type).toEqualTypeOf<'Call'>(),
  New: ({ count }) => count.toFixed(),
})
// @ts-ignore
calls.to<string>({ Name: () => '', Call: () => '' })

const nested = renderer<{ meta: { kind: 'a' }; a: string } | { meta: { kind: 'b' }; b: string }>().by(['meta', 'kind'])
nested.to<string>({ a: ({ a }) => a, b: ({ b }) => b }).extend({ b: ({ b }) => b })
// @ts-ignore
nested.to<string>({ a: ({ a }) => a })

enum Op {
  Push,
  Pop = 'pop',
}
const ops = renderer<{ op: Op.Push; value: number } | { op: Op.Pop }>().by('op')
ops.to<number>({ [Op.Push]: ({ value }) => value, pop: () => 0 })
// @ts-ignore
ops.to<number>({ 0: ({ value }) => value })

type Rose<Item> = { _tag: 'Leaf'; item: Item } | { _tag: 'Fork'; children: Rose<Item>[] }
export function leaves<Item>(tree: Rose<Item>): Item[] {
  return renderer<Rose<Item>>()
    .to<Item[]>({ Leaf: ({ item }) => [item], Fork: ({ children }, { render }) => children.flatMap(render) })
    .extend({ Leaf: ({ item }, { next }) => [item, ...next()] })(tree)
}

// By an adapter

const isText = (value: unknown): value is string => typeof value === 'string'
const json = renderer<unknown>().by(fromGuards({ Text: isText, List: Array.isArray }))
json.to<string>({ List: (items, { render }) => items.map(render).join(), [_]: (value) => typeof value })
// @ts-ignore
json.to<string>({ Text: (text) => text, List: () => '' })

const values = renderer<Date | number>().by(fromClasses({ Date, Number }))
// @ts-ignore
values.to<number>({ Date: (date) => date.getTime() })

class Box<Item> {
  constructor(readonly item: Item) {}
}
const boxes = renderer<Box<number> | Date>().by(fromClasses({ Box, Date, RegExp }))
const boxed = boxes.to<number>({ Box: ({ item }) => item, Date: Number })
// A tag that no node can have needs no handler, and may have one.
boxes.to<number>({ Box: ({ item }) => item, Date: Number, RegExp: ({ lastIndex }) => lastIndex })
boxed.extend({ Box: ({ item }) => item, RegExp: ({ lastIndex }) => lastIndex })
// @ts-ignore
boxes.to<number>({ Box: () => 0, RegExp: () => 0 })

// Text as a child could spell a kind. Under a `union`, a primitive is none of the kinds.
type Markup = { type: 'code'; children: (Markup | string)[] }
const markup = renderer<Markup, string>()
// @ts-ignore
markup.by('type').to<string>({ code: () => '', [_]: String })
markup
  .by(union<Markup>().by('type').of('code'))
  .to<string>({ code: ({ children }, { render }) => children.map(render).join(), [_]: String })
renderer<Markup, number | '\n'>()
  .by('type')
  .to<string>({ code: () => '', [_]: String })
export const over = <Base>() =>
  renderer<Markup, Base>()
    .by('type')
    .to<string>({ code: () => '', [_]: String })
