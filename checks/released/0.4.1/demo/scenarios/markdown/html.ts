import { renderer } from '@match2/adapters'
import { _ } from 'match2'
import type { AlignType, Nodes } from 'mdast'
import type { GetDefinition } from 'mdast-util-definitions'
import { toString as textOf } from 'mdast-util-to-string'
import { encode } from 'micromark-util-encode'
import { anchor, block, element, picture } from './markup.js'

export interface Context {
  readonly definitionOf: GetDefinition
  /** In a tight list, an item's paragraphs have no `<p>`. */
  readonly tight?: boolean
  /** In a table: the tag of this row's cells, and each column's alignment. */
  readonly cell?: 'th' | 'td'
  readonly columns?: readonly AlignType[]
}

/** Renders mdast, the syntax tree of remark. Its types are used as they are published. */
export const html = renderer<Nodes>()
  .by('type')
  .to<string, Context>({
    root: (node, { render }) => blocks(node, render).join('\n'),
    paragraph: (node, { render, context }) =>
      context.tight ? inline(node, render) : element('p', {}, inline(node, render)),
    heading: (node, { render }) => element(`h${node.depth}`, {}, inline(node, render)),
    blockquote: (node, { render, context }) =>
      block(
        'blockquote',
        {},
        blocks(node, (child) => render(child, { ...context, tight: false })),
      ),
    code: ({ lang, value }) =>
      element('pre', {}, element('code', { class: lang && `language-${lang}` }, encode(value && `${value}\n`))),
    thematicBreak: () => '<hr />',
    definition: () => '',

    list({ ordered, start, spread, children }, { render, context }) {
      const tight = !spread && children.every((item) => !item.spread)
      const items = children.map((item) => render(item, { ...context, tight }))
      return block(ordered ? 'ol' : 'ul', { start: start === 1 ? null : start?.toString() }, items)
    },
    listItem: (node, { render }) => element('li', {}, blocks(node, render).join('\n')),

    table({ align, children }, { render, context }) {
      const rows = children.map((row, at) => render(row, { ...context, cell: at ? 'td' : 'th', columns: align ?? [] }))
      const body = rows.length > 1 ? [block('tbody', {}, rows.slice(1))] : []
      return block('table', {}, [block('thead', {}, rows.slice(0, 1)), ...body])
    },
    tableRow({ children }, { render, context: { cell = 'td', columns = [] } }) {
      const cells = columns.map((align, at) => element(cell, { align }, children[at] ? render(children[at]) : ''))
      return block('tr', {}, cells)
    },
    tableCell: (node, { render }) => inline(node, render),

    emphasis: (node, { render }) => element('em', {}, inline(node, render)),
    strong: (node, { render }) => element('strong', {}, inline(node, render)),
    inlineCode: ({ value }) => element('code', {}, encode(value.replace(/\r?\n/g, ' '))),
    break: () => '<br />\n',
    link: (node, { render }) => anchor(node, inline(node, render)),
    image: (node) => picture(node, node.alt),
    linkReference: (node, { render, context }) => anchor(context.definitionOf(node.identifier), inline(node, render)),
    imageReference: (node, { context }) => picture(context.definitionOf(node.identifier), node.alt),

    // Text, raw HTML and the nodes of any other syntax extension are shown as text.
    [_]: (node) => encode(textOf(node)),
  })

type Parent = { readonly children: readonly Nodes[] }

function inline({ children }: Parent, render: (child: Nodes) => string): string {
  return children.map((child) => render(child)).join('')
}

function blocks({ children }: Parent, render: (child: Nodes) => string): string[] {
  return children.map((child) => render(child)).filter((text) => text !== '')
}
