import { typescriptLanguage } from '@codemirror/lang-javascript'
import type { StartingPoint } from '../starting-points.js'

type Node = ReturnType<typeof typescriptLanguage.parser.parse>['topNode']

export interface Insertion {
  readonly from: number
  readonly insert: string
}

/**
 * What gives the code one more variant: a class, if it lists classes, or else a member of its first union of tags.
 * It reads the code as it is now, since the visitor may have renamed or rewritten anything.
 */
export function addVariant(code: string, names: StartingPoint['variants']): Insertion[] | undefined {
  const nodes: Node[] = []
  typescriptLanguage.parser.parse(code).iterate({ enter: ({ node }) => void nodes.push(node) })
  const name = unusedName(code, names)
  return addClass(code, nodes, name) ?? addMember(code, nodes, name)
}

function unusedName(code: string, names: StartingPoint['variants']): string {
  const words = new Set(code.match(/\w+/g))
  for (let round = 1; ; round++) {
    const name = names.map((name) => (round === 1 ? name : `${name}${round}`)).find((name) => !words.has(name))
    if (name) return name
  }
}

const textOf = (code: string, node: Node | null | undefined): string => (node ? code.slice(node.from, node.to) : '')

/** `fromClasses({ A, B })` gets a class with the shape of `B`, declared after it. */
function addClass(code: string, nodes: readonly Node[], name: string): Insertion[] | undefined {
  const call = nodes.find((node) => node.name === 'CallExpression' && textOf(code, node.firstChild) === 'fromClasses')
  const last = call?.getChild('ArgList')?.getChild('ObjectExpression')?.getChildren('Property').at(-1)
  if (!last) return undefined
  const model = nodes.find(
    (node) =>
      node.matchContext(['ClassDeclaration']) &&
      node.name === 'VariableDefinition' &&
      textOf(code, node) === textOf(code, last.lastChild),
  )
  if (!model?.parent) return undefined
  return [
    { from: model.parent.to, insert: `\nclass ${name}${code.slice(model.to, model.parent.to)}` },
    { from: last.to, insert: `, ${name}` },
  ]
}

/** `'a' | 'b'` gets `'name'`, and `{ kind: 'a' } | { kind: 'b' }` gets `{ kind: 'name' }`. */
function addMember(code: string, nodes: readonly Node[], name: string): Insertion[] | undefined {
  const isTag = (type: Node | null | undefined) => type?.name === 'LiteralType' && type.firstChild?.name === 'String'
  for (const union of nodes) {
    if (union.name !== 'UnionType' || union.parent?.name !== 'TypeAliasDeclaration') continue
    const members = union.getChildren('Type')
    const tag = members
      .flatMap((member) => member.getChildren('PropertyType'))
      .find((property) => isTag(property.getChild('TypeAnnotation')?.lastChild))
    if (!tag && !members.some(isTag)) continue
    const member = tag ? `{ ${textOf(code, tag.getChild('PropertyDefinition'))}: '${name}' }` : `'${name}'`
    const separator = /\s*\|\s*$/.exec(code.slice(union.from, members.at(-1)?.from))?.[0] ?? ' | '
    return [{ from: union.to, insert: separator + member }]
  }
  return undefined
}
