import { fromClasses, renderer } from '@match2/adapters'
import { _ } from 'match2'

type Formula =
  | { type: 'atom'; name: string }
  | { type: 'not'; of: Formula }
  | { type: 'all'; of: Formula[] }

const show = renderer<Formula>().by('type').to<string>({
  atom: ({ name }) => name,
  not: ({ of }, { render }) => `!${render(of)}`,
  all: ({ of }, { render }) => `(${of.map(render).join(' & ')})`,
})

const rain: Formula = { type: 'atom', name: 'rain' }
const paradox: Formula = { type: 'all', of: [rain, { type: 'not', of: rain }] }

show(paradox) // => '(rain & !rain)'

// Next block
// @ts-expect-error Property 'all' is missing
renderer<Formula>().by('type').to<string>({ atom: ({ name }) => name, not: () => '!' })

// Next block
const outline = renderer<Formula>().by('type').to<string>({
  all: ({ of }, { render }) => of.map(render).join(', '),
  [_]: (node) => `<${node.type}>`,
})

outline(paradox) // => '<atom>, <not>'

// Next block
type AnyNode = { kind: string }
type And = { kind: 'And'; left: AnyNode; right: AnyNode }
type Column = { kind: 'Column'; name: string }

const sql = renderer<And | Column, AnyNode>().by('kind').to<string>({
  And: ({ left, right }, { render }) => `${render(left)} and ${render(right)}`,
  Column: ({ name }) => name,
})

sql({ kind: 'Column', name: 'id' }) // => 'id'
sql({ kind: 'Raw' }) // throws The renderer has no handler for "Raw"

// Next block
class Word {
  readonly text: string
  constructor(text: string) {
    this.text = text
  }
}
class Group {
  readonly children: (Word | Group)[]
  constructor(children: (Word | Group)[]) {
    this.children = children
  }
}

const plain = renderer(fromClasses({ Word, Group })).to<string, { gap: string }>({
  Word: ({ text }) => text,
  Group: ({ children }, { render, context }) => children.map((child) => render(child)).join(context.gap),
})

const tree = new Group([new Word('a'), new Group([new Word('b'), new Word('c')])])

plain(tree, { gap: '-' }) // => 'a-b-c'

// Next block
const loud = outline.extend({ not: (_node, { next }) => next().toUpperCase() })

loud(paradox) // => '<atom>, <NOT>'
loud.extend({ [_]: () => 'x' })(paradox) // => 'x, X'
outline(paradox) // => '<atom>, <not>'

// Next block
const cycle = new Group([])
cycle.children.push(cycle)

plain(cycle, { gap: '' }) // throws RangeError
