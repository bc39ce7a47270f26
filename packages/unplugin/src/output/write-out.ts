import type MagicString from 'magic-string'
import type { ArrowFunctionExpression, Node } from 'oxc-parser'
import { type Code, js } from '../lowering/code.js'
import type { Case, Plan } from '../lowering/plan.js'
import type { Chain } from '../syntax/chains.js'
import { type Identifier, isWithin, targetsOf } from '../syntax/nodes.js'
import { parentOf } from '../syntax/tree.js'

/** A name, or a pattern with no default and no computed key. Such a parameter reads the same as the left of `=`. */
function isPlain(pattern: Node | null): boolean {
  if (pattern?.type === 'ArrayPattern') return pattern.elements.every(isPlain)
  if (pattern?.type === 'ObjectPattern') return pattern.properties.every(isPlain)
  if (pattern?.type === 'Property') return !pattern.computed && isPlain(pattern.value)
  return pattern === null || pattern.type === 'Identifier'
}

function canWriteOut(handler: Node | undefined, count: number): handler is ArrowFunctionExpression {
  if (handler?.type !== 'ArrowFunctionExpression' || handler.async || handler.body.type === 'BlockStatement')
    return false
  return (
    handler.params.length <= count &&
    handler.params.every((one) => isPlain(one) && !('optional' in one && one.optional))
  )
}

/**
 * Writes the body of a handler such as `(a, b) => a.x + b.y` where its case is found, so that no closure is made:
 *
 *     let m2$_a = value0, m2$_b = value1; if (…) return m2$_a.x + m2$_b.y
 *
 * Only one handler runs, so all share the variables for their parameters. With a `let` for each, a long chain's frame
 * would cut recursion short. A handler assigns only the names that it gives to another value, or takes out of one.
 */
export class WriteOut {
  /** The parameters of the handlers that were written out, each with the matched value that it starts as, if any. */
  private readonly parameters = new Map<string, string | undefined>()
  /** The names that the steps take from outside the chain. A shared variable must hide none of them. */
  private readonly outerNames = new Set<string>()

  constructor(
    { node, values }: Chain,
    private readonly plan: Plan,
    private readonly source: MagicString,
  ) {
    const { module } = plan.file
    for (const name of module.referencesIn(node)) {
      const binding = module.bindingOf(name)
      const isOuter = !binding || !isWithin(binding.target, node)
      if (isOuter && !values.some((value) => isWithin(name, value))) this.outerNames.add(name.name)
    }
  }

  /** What the compiled match must declare: `a = value0`, or `radius`. */
  declarators(): string[] {
    return [...this.parameters].map(([name, value]) => (value ? `${name} = ${value}` : name))
  }

  /** Statements that return what the case's call would, or nothing if its handler has to stay a function. */
  of({ inPlace }: Case): Code | undefined {
    const { module, names, blocks } = this.plan.file
    const { handler, args = [] } = inPlace ?? {}
    if (!canWriteOut(handler, args.length)) return undefined
    const targets = handler.params.flatMap(targetsOf) as Identifier[]
    // In `a = () => {}`, the function would get the new name.
    const canRename = (target: Identifier): boolean =>
      !this.outerNames.has(target.name) && target.name !== '__proto__' && module.bindingOf(target)?.fixed === true
    if (!targets.every(canRename)) return undefined

    for (const name of targets.map(({ name }) => names.local(name)))
      this.parameters.set(name, this.parameters.get(name))
    for (const use of module.referencesIn(handler.body)) {
      if (!targets.includes(module.bindingOf(use)?.target as Identifier)) continue
      module.renamed.set(use, names.local(use.name))
      this.source.update(use.start, use.end, this.spelled(use))
    }
    const assignments = handler.params.map((one, at) =>
      one.type === 'Identifier' && this.startsAs(names.local(one.name), args[at])
        ? ''
        : js`(${this.patternOf(one)} = ${args[at] as Code}); `,
    )
    return [assignments, blocks.has(handler.body) ? handler.body : js`return ${handler.body};`]
  }

  /** A name as it is written where it stands: `{ a }` becomes `{ a: m2$_a }`. */
  private spelled(node: Identifier): string {
    const parent = parentOf(node)
    const key = parent?.type === 'Property' && parent.shorthand ? `${node.name}: ` : ''
    return key + this.plan.file.names.local(node.name)
  }

  private patternOf(pattern: Node | null): string {
    if (pattern?.type === 'ArrayPattern')
      return `[${pattern.elements.map((one) => `${this.patternOf(one)},`).join(' ')}]`
    if (pattern?.type === 'ObjectPattern')
      return `{ ${pattern.properties.map((one) => this.patternOf(one)).join(', ')} }`
    if (pattern?.type === 'Property')
      return `${this.plan.file.module.textOf(pattern.key)}: ${this.patternOf(pattern.value)}`
    return pattern?.type === 'Identifier' ? this.plan.file.names.local(pattern.name) : ''
  }

  /** Whether a parameter holds an argument from the start. The first matched value that it is given decides. */
  private startsAs(name: string, argument: Code | undefined): boolean {
    const value = this.plan.values.find((variable) => variable === argument)
    if (value === undefined) return false
    this.parameters.set(name, this.parameters.get(name) ?? value)
    return this.parameters.get(name) === value
  }
}
