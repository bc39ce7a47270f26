import { fromClasses, renderer, type Tools, untagged } from '@match2/adapters'
import { _, union } from 'match2'

type Parent = { id: string; children: Doc[] }
type Doc = (Parent & { type: 'p' }) | (Parent & { type: 'em' }) | { text: string }

const docs = renderer<Doc>().by('type')
const show = docs.to<string>({
  p: ({ children }, { render }) => children.map(render).join(''),
  em: ({ children }, { render }) => `*${children.map(render).join('')}*`,
  [untagged]: ({ text }) => text,
})

const doc: Doc = { type: 'p', id: 'a', children: [{ text: 'Hi ' }, { type: 'em', id: 'b', children: [{ text: 'all' }] }] }
show(doc) // => 'Hi *all*'

// Next block
const boxed = show.extend(['p', 'em'], (_node, { next }) => `[${next()}]`)

boxed(doc) // => '[Hi [*all*]]'
boxed.extend({ [untagged]: ({ text }) => text.toUpperCase() })(doc) // => '[HI [*ALL*]]'
show(doc) // => 'Hi *all*'

// Next block
import { Fragment, type ReactNode } from 'react'

const inside = ({ children }: Parent, { render }: Tools<Doc, ReactNode>) =>
  children.map((child, at) => <Fragment key={'id' in child ? `id:${child.id}` : at}>{render(child)}</Fragment>)

const view = docs.to<ReactNode>({
  p: (node, tools) => <p>{inside(node, tools)}</p>,
  em: (node, tools) => <em>{inside(node, tools)}</em>,
  [untagged]: ({ text }) => text,
})

// Next block
type AnyNode = { kind: string }

const sql = renderer<{ kind: 'Not'; of: AnyNode }, AnyNode>().by('kind').to<string>({
  Not: ({ of }, { render }) => `not ${render(of)}`,
})

sql({ kind: 'Not', of: { kind: 'Raw' } }) // throws The renderer has no handler for "Raw"

// Next block
type Markup = { type: 'code'; children: (Markup | string)[] }

const markup = renderer<Markup, string>().by(union<Markup>().by('type').of('code')).to<string>({
  code: ({ children }, { render }) => `<${children.map(render).join('')}>`,
  [_]: String,
})

markup({ type: 'code', children: ['code'] }) // => '<code>'

// Next block
const format = renderer<unknown>().by(fromClasses({ Number, Array })).to<string, { digits: number }>({
  Number: (number, { context }) => number.toFixed(context.digits),
  Array: (items, { render }) => items.map((item) => render(item)).join(' '),
  [_]: String,
})

format([1, [2, 'x']], { digits: 1 }) // => '1.0 2.0 x'
