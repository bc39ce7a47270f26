import ts from 'typescript-6'
import { membersOf, type Source } from './source.js'

/** Every match that is not closed yet has this property, in its type alone. */
const GAPS = '~gaps'

export const CLOSING_STEPS: readonly string[] = ['exhaustive', 'otherwise']

export function isOpenMatch({ types }: Source, node: ts.Node): boolean {
  const isValue = ts.isCallExpression(node) || ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)
  return isValue && types.getTypeAtLocation(node).getProperty(GAPS) !== undefined
}

/** What calls the node or reads a property of it: `a.b` for `a`, and `a.b()` for `a.b`. */
export function nextLink(node: ts.Node): ts.CallExpression | ts.PropertyAccessExpression | undefined {
  const { parent } = node
  const isLink = ts.isCallExpression(parent) || ts.isPropertyAccessExpression(parent)
  return isLink && parent.expression === node ? parent : undefined
}

/** `a`, `a.b`, `a.b()` and so on for `a`, to the end of its chain. */
export function linksFrom(node: ts.Node): ts.Node[] {
  const next = nextLink(node)
  return [node, ...(next ? linksFrom(next) : [])]
}

/** Each chain's last call that gives an open match. A closing step comes after it, if the chain has one. */
export function lastOpenCalls(source: Source): ts.CallExpression[] {
  const open = source.nodes.filter(ts.isCallExpression).filter((call) => isOpenMatch(source, call))
  const all = new Set<ts.Node>(open)
  return open.filter((call) => !linksFrom(call).some((link) => link !== call && all.has(link)))
}

/** How many tags the matches of a text need cases for, over all their values. */
export function countTags(source: Source): number {
  const { types } = source
  const read = (type: ts.Type | undefined, name: string): ts.Type | undefined => {
    const property = type?.getProperty(name)
    return property && types.getNonNullableType(types.getTypeOfSymbol(property))
  }
  return lastOpenCalls(source).flatMap((call) => {
    const sides = read(read(types.getTypeAtLocation(call), GAPS), 'tags')
    return sides && types.isTupleType(sides) ? types.getTypeArguments(sides as ts.TypeReference).flatMap(membersOf) : []
  }).length
}
