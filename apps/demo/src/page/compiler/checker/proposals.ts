import ts from 'typescript-6'
import { membersOf, type Source } from './source.js'

export interface Insertion {
  readonly from: number
  readonly insert: string
}

type Proposal = readonly Insertion[]

/** Every edit that would give some type of the text a variant of this name, the likeliest first. */
export function proposals(source: Source, name: string): Proposal[] {
  const { nodes } = source
  const unions = nodes.filter(ts.isUnionTypeNode)
  const isNamed = (union: ts.Node): boolean => ts.isTypeAliasDeclaration(union.parent)
  return [
    ...nodes.filter(ts.isCallExpression).flatMap((call) => newClass(source, call, name)),
    ...nodes.filter(ts.isEnumDeclaration).flatMap((declaration) => newEnumMember(declaration, name)),
    ...nodes.filter(ts.isTypeReferenceNode).flatMap((reference) => newEntry(reference, name)),
    ...unions.filter(isNamed).flatMap((union) => newMembers(source, union, name)),
    ...unions.filter((union) => !isNamed(union)).flatMap((union) => newMembers(source, union, name)),
  ]
}

/** What puts the next item of a list on a line of its own, if the last has one. */
function marginOf(last: ts.Node): string {
  const before = last.getSourceFile().text.slice(0, last.getStart())
  return /\n[ \t]*(?=(\| *)?$)/.exec(before)?.[0] ?? ' '
}

function after(last: ts.Node, separator: ',' | '|', item: string): Insertion {
  const margin = marginOf(last)
  return { from: last.end, insert: separator === ',' ? `,${margin}${item}` : `${margin}| ${item}` }
}

/** `fromClasses({ A, B })` gets a class with the shape of `B`, which also joins each union that names `B`. */
function newClass({ nodes, file }: Source, call: ts.CallExpression, name: string): Proposal[] {
  const [list] = call.arguments
  if (!list || !ts.isObjectLiteralExpression(list) || !call.expression.getText().startsWith('fromClasses')) return []
  const last = list.properties.at(-1)
  const listed = (last && ts.isPropertyAssignment(last) ? last.initializer : last)?.getText()
  const model = nodes.filter(ts.isClassDeclaration).find((each) => each.name?.text === listed)
  if (!last || !model?.name) return []
  const unions = nodes.filter(ts.isUnionTypeNode).filter(({ types }) => types.some((type) => type.getText() === listed))
  return [
    [
      { from: model.end, insert: `\nclass ${name}${file.text.slice(model.name.end, model.end)}` },
      after(last, ',', name),
      ...unions.flatMap(({ types }) => types.slice(-1).map((member) => after(member, '|', name))),
    ],
  ]
}

function newEnumMember({ members }: ts.EnumDeclaration, name: string): Proposal[] {
  const last = members.at(-1)
  if (!last) return []
  const isCounted = !last.initializer || ts.isNumericLiteral(last.initializer)
  return [[after(last, ',', isCounted ? name : `${name} = '${name}'`)]]
}

/** `Variants<{ A: {} }>` gets `name: {}`. */
function newEntry({ typeName, typeArguments }: ts.TypeReferenceNode, name: string): Proposal[] {
  const table = typeName.getText() === 'Variants' ? typeArguments?.[0] : undefined
  const last = table && ts.isTypeLiteralNode(table) ? table.members.at(-1) : undefined
  if (!last) return []
  const margin = marginOf(last)
  const separator = margin === ' ' && !/[,;]$/.test(last.getText()) ? ';' : ''
  return [[{ from: last.end, insert: `${separator}${margin}${name}: {}` }]]
}

/** `'a' | 'b'` gets `'name'`. A union of objects gets one with their shared properties, for each that may be the tag. */
function newMembers({ types }: Source, union: ts.UnionTypeNode, name: string): Proposal[] {
  const members = membersOf(types.getTypeFromTypeNode(union))
  const objects = members.filter(({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
  const shared = (objects.at(-1)?.getProperties() ?? []).filter(
    ({ name, flags }) => !(flags & ts.SymbolFlags.Optional) && objects.every((object) => object.getProperty(name)),
  )
  const isTag = (type: ts.Type): boolean => membersOf(type).some((member) => member.isLiteral())
  const field = (property: ts.Symbol, tag: ts.Symbol): string => {
    const key = ts.getNameOfDeclaration(property.valueDeclaration)?.getText() ?? JSON.stringify(property.name)
    const type = types.typeToString(types.getTypeOfSymbol(property), union, ts.TypeFormatFlags.NoTruncation)
    return `${key}: ${property === tag ? `'${name}'` : type}`
  }
  const written = shared
    .filter((property) => isTag(types.getTypeOfSymbol(property)))
    .map((tag) => `{ ${shared.map((property) => field(property, tag)).join('; ')} }`)
  if (members.some(isTag)) written.push(`'${name}'`)
  return union.types.slice(-1).flatMap((last) => written.map((member) => [after(last, '|', member)]))
}
