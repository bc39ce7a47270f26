import type { ArrowFunctionExpression, Node } from 'oxc-parser'
import { type Code, js } from '../output/code.js'
import type { Chain } from '../syntax/chains.js'
import { isWithin, targetsOf } from '../syntax/nodes.js'
import type { Case, File } from './plan.js'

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
 *     a = value0; b = value1; return a.x + b.y
 *
 * Only one handler runs, so all share the variables for their parameters. With a `let` for each, a long chain's frame
 * would cut recursion short.
 */
export class WriteOut {
  /** The parameters of the handlers that were written out. The compiled match declares them. */
  readonly parameters: Set<string> = new Set()
  /** The names that the steps take from outside the chain. A shared variable must hide none of them. */
  private readonly outerNames = new Set<string>()

  constructor(
    { node, values }: Chain,
    private readonly file: File,
  ) {
    const { module } = file
    for (const name of module.referencesIn(node)) {
      const binding = module.bindingOf(name)
      const isOuter = !binding || !isWithin(binding.target, node)
      if (isOuter && !values.some((value) => isWithin(name, value))) this.outerNames.add(name.name)
    }
  }

  /** Statements that return what the case's call would, or nothing if its handler has to stay a function. */
  of({ inPlace }: Case): Code | undefined {
    const { module, blocks } = this.file
    const { handler, args = [] } = inPlace ?? {}
    if (!canWriteOut(handler, args.length)) return undefined
    const names = handler.params.flatMap(targetsOf).map((target) => (target as Node & { name: string }).name)
    if (names.some((name) => this.outerNames.has(name))) return undefined

    for (const name of names) this.parameters.add(name)
    const assignments = handler.params.map((one, at) => {
      const end = ('typeAnnotation' in one && one.typeAnnotation?.start) || one.end
      return js`(${module.code.slice(one.start, end)} = ${args[at] as Code}); `
    })
    return [assignments, blocks.has(handler.body) ? handler.body : js`return ${handler.body};`]
  }
}
