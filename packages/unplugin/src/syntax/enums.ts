import type { Node, TSEnumDeclaration } from 'oxc-parser'
import type { Binding } from './module.js'
import { isFunction, isWithin, type Literal, literalOf, memberName, nameOf, unwrap } from './nodes.js'
import { parentOf } from './tree.js'

type Members = ReadonlyMap<string | undefined, Literal | undefined>

function declaredMembers({ body }: TSEnumDeclaration): Members {
  let last: Literal | undefined = { value: -1 }
  return new Map(
    body.members.map(({ id, initializer }) => {
      const next = typeof last?.value === 'number' ? { value: last.value + 1 } : undefined
      last = initializer ? literalOf(unwrap(initializer)) : next
      return [nameOf(id), last]
    }),
  )
}

function isName(node: Node | null | undefined, name: string): boolean {
  return node?.type === 'Identifier' && node.name === name
}

/** `{}`, `Kind || {}` or `Kind || (Kind = {})`. */
function isNewObject(given: Node | undefined, name: string): boolean {
  const node = given && unwrap(given)
  if (node?.type === 'ObjectExpression') return node.properties.length === 0
  const isPair = node?.type === 'LogicalExpression' || node?.type === 'AssignmentExpression'
  return isPair && /^(\|\||=)$/.test(node.operator) && isName(node.left, name) && isNewObject(node.right, name)
}

/** `Kind['A'] = 'a'`, or `Kind[(Kind['A'] = 0)] = 'A'`. */
function memberIn(given: Node, holder: string): [string, Literal] | undefined {
  const node = unwrap(given)
  if (node.type !== 'AssignmentExpression' || node.operator !== '=') return undefined
  if (node.left.type !== 'MemberExpression' || !isName(node.left.object, holder)) return undefined
  const [name, literal] = [memberName(node.left), literalOf(node.right)]
  if (!literal) return undefined
  if (name !== undefined) return [name, literal]
  const inner = memberIn(node.left.property, holder)
  return typeof inner?.[1].value === 'number' ? inner : undefined
}

/** The members in a call such as `(function (Kind) { …; return Kind })(Kind || {})`, if it does nothing else. */
function compiledMembers(given: Node, name: string, mustReturn: boolean): Members | undefined {
  const call = unwrap(given)
  if (call.type !== 'CallExpression' || !isNewObject(call.arguments[0], name)) return undefined
  const fill = unwrap(call.callee)
  if (!isFunction(fill) || fill.async || fill.generator || fill.body?.type !== 'BlockStatement') return undefined
  const [holder] = fill.params
  if (holder?.type !== 'Identifier') return undefined

  const statements = [...fill.body.body]
  const last = mustReturn ? statements.pop() : undefined
  if (mustReturn && !(last?.type === 'ReturnStatement' && isName(last.argument, holder.name))) return undefined
  const members = statements.map((one) => one.type === 'ExpressionStatement' && memberIn(one.expression, holder.name))
  return members.every(Array.isArray) ? new Map(members as [string, Literal][]) : undefined
}

/** The members of an enum as oxc, esbuild, SWC and Babel leave it, or as `tsc` does, which fills it in the next statement. */
function compiledEnum({ node, target, scope, writes }: Binding): Members | undefined {
  if (node.type !== 'VariableDeclarator' || node.id !== target || target.type !== 'Identifier') return undefined
  const list = parentOf(node) as Node & { declarations: Node[] }
  const statement = parentOf(list)?.type === 'ExportNamedDeclaration' ? (parentOf(list) as Node) : list
  const statements = 'body' in scope && Array.isArray(scope.body) ? (scope.body as Node[]) : []
  if (parentOf(statement) !== scope || list.declarations.length > 1) return undefined

  const next = node.init ? undefined : statements[statements.indexOf(statement) + 1]
  const call = node.init ?? (next?.type === 'ExpressionStatement' ? next.expression : undefined)
  if (!call || !writes.every((write) => isWithin(write, call))) return undefined
  const members = compiledMembers(call, target.name, call === node.init)
  // Only `Kind || (Kind = {})` gives the name a value in the next statement.
  return call === node.init || writes.length === 1 ? members : undefined
}

const known = new WeakMap<Binding, Members | undefined>()

/** The members of the enum that a name stands for, before or after its types were stripped, if the file leaves it alone. */
export function enumOf(binding: Binding): Members | undefined {
  if (!known.has(binding) && binding.isTraceable) {
    const { node, writes } = binding
    const isDeclared = node.type === 'TSEnumDeclaration' && writes.length === 0
    known.set(binding, isDeclared ? declaredMembers(node) : compiledEnum(binding))
  }
  return known.get(binding)
}
