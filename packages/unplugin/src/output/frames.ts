import type MagicString from 'magic-string'
import type { Node } from 'oxc-parser'
import { isFunction } from '../syntax/nodes.js'
import { ancestorsOf } from '../syntax/tree.js'

const STATEMENT_LISTS = /^(Program|BlockStatement|StaticBlock|SwitchCase|TSModuleBlock)$/

/**
 * Declares the variables of compiled chains in the functions that hold them. Each call then has its own, so a guard may
 * call the function again, and a value may `await`.
 */
export class Frames {
  private readonly variables = new Map<Node, Set<string>>()

  constructor(private readonly chains: ReadonlySet<Node>) {}

  /**
   * The body that runs a chain, and the number of chains around it there: those of one depth share their variables.
   * A parameter's default and a field's initial value have no body.
   */
  placeOf(chain: Node): { body?: Node; depth: number } {
    let depth = 0
    for (const [outer, child] of ancestorsOf(chain)) {
      if (isFunction(outer)) return child === outer.body ? { body: child, depth } : { depth }
      if ((outer.type === 'PropertyDefinition' || outer.type === 'AccessorProperty') && child === outer.value) break
      if (outer.type === 'Program' || outer.type === 'StaticBlock') return { body: outer, depth }
      if (this.chains.has(outer)) depth++
    }
    return { depth }
  }

  /** With no semicolons, a statement that starts with `(` would call the line above it. */
  startsStatement(chain: Node): boolean {
    for (const [outer, child] of ancestorsOf(chain)) {
      if (child.type === 'ExpressionStatement') return STATEMENT_LISTS.test(outer.type)
      if (outer.start !== chain.start) break
    }
    return false
  }

  /** An arrow's expression becomes a block, even with no names. */
  declare(body: Node, names: Iterable<string> = []): void {
    this.variables.set(body, new Set([...(this.variables.get(body) ?? []), ...names]))
  }

  write(source: MagicString): void {
    for (const [body, names] of this.variables) {
      const declaration = names.size > 0 ? `let ${[...names].join(', ')}; ` : ''
      if (body.type === 'BlockStatement' || body.type === 'StaticBlock' || body.type === 'Program') {
        insertFirst(source, body.body, declaration)
      } else {
        source.prependRight(body.start, `{ ${declaration}return `).appendLeft(body.end, ' }')
      }
    }
  }
}

/** Directives such as `'use client'` stay first. */
export function insertFirst(source: MagicString, statements: readonly Node[], text: string): void {
  const first = statements.find((statement) => !('directive' in statement && typeof statement.directive === 'string'))
  if (first) source.prependRight(first.start, text)
}
