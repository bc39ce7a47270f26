import type { Node, Program, Span } from 'oxc-parser'
import { isReferenceIdentifier, walk } from 'oxc-walker'
import { type Declaration, declarationsIn, writesIn } from './declarations.js'
import { Marks } from './marks.js'
import { type Identifier, unwrap } from './nodes.js'
import { link, parentOf, scopeOf } from './tree.js'

/** Where a node holds types. The `match` of `[match: string]` is no use of the import. */
const TYPE_KEYS = new Set<unknown>(['typeAnnotation', 'returnType', 'typeArguments', 'typeParameters'])

export interface Binding extends Declaration {
  /** Once it has a value, it keeps it. */
  fixed: boolean
  /** It is declared once, and no `eval` or other block of a namespace can reach it, so `writes` has them all. */
  isTraceable: boolean
  /** The places that write to it, or to one of its members. */
  readonly writes: Node[]
}

/**
 * A parsed file, and what its names mean. oxc-walker's `ScopeTracker` would not do as a proof: it knows nothing of
 * assignments, and takes the `x` of `switch (x) { case 1: let x }` for the inner one.
 */
export class Module {
  /** Every use of a name as a value, in the order of the text. */
  readonly references: Identifier[] = []
  readonly marks: Marks = new Marks()
  /** The uses of names that the output spells otherwise. */
  readonly renamed: Map<Node, string> = new Map()
  private readonly scopes = new Map<Node, Map<string, Binding>>()
  /** The blocks of a namespace share their exports, which are properties that anyone may write to. */
  private readonly namespaceExports = new Map<string, Binding>()

  constructor(
    readonly code: string,
    readonly program: Program,
  ) {
    const writes: Node[] = []
    const visit = (node: Node, parent: Node | null): void => {
      if (parent) link(node, parent)
      if (node.type === 'Identifier' && isReferenceIdentifier(node, parent)) this.references.push(node)
      for (const declaration of declarationsIn(node)) this.declare(declaration)
      writes.push(...writesIn(node))
      this.marks.note(node)
    }
    walk(program, {
      enter(node, parent, { key }) {
        if (TYPE_KEYS.has(key) || node.type === 'TSInterfaceDeclaration') this.skip()
        else visit(node, parent)
      },
    })
    this.references.sort((a, b) => a.start - b.start)
    for (const target of writes) {
      const isMember = target.type === 'MemberExpression'
      const binding = this.bindingOf(isMember ? unwrap(target.object) : target)
      binding?.writes.push(target)
      if (binding && !isMember) binding.fixed = false
    }
    if (this.references.some(({ name }) => name === 'eval')) {
      for (const scope of this.scopes.values())
        for (const binding of scope.values()) binding.fixed = binding.isTraceable = false
    }
  }

  textOf(node: Node): string {
    return this.renamed.get(node) ?? this.code.slice(node.start, node.end)
  }

  referencesIn({ start, end }: Span): Identifier[] {
    return this.references.slice(this.referencesBefore(start), this.referencesBefore(end))
  }

  topLevel(name: string): Binding | undefined {
    return this.scopes.get(this.program)?.get(name)
  }

  /** Gives nothing for a global, or for a node that is no name. */
  bindingOf(node: Node): Binding | undefined {
    if (node.type !== 'Identifier') return undefined
    for (let outer = scopeOf(node); outer; outer = scopeOf(outer)) {
      const shared = outer.type === 'TSModuleBlock' ? this.namespaceExports.get(node.name) : undefined
      const binding = shared ?? this.scopes.get(outer)?.get(node.name)
      if (binding) return binding
    }
    return undefined
  }

  /** Whether reading a name here is sure not to throw. A function declaration may be called from above it. */
  isReady(node: Node, { scope, ready }: Binding): boolean {
    if (ready > node.start) return false
    if (ready === 0 || 'params' in scope) return true
    for (let outer = scopeOf(node); outer && outer !== scope; outer = scopeOf(outer)) {
      if (outer.type === 'FunctionDeclaration') return false
    }
    return true
  }

  private referencesBefore(position: number): number {
    let [low, high] = [0, this.references.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((this.references[middle] as Node).start < position) low = middle + 1
      else high = middle
    }
    return low
  }

  private declare(declaration: Declaration): void {
    const { target, node, scope } = declaration
    if (target.type !== 'Identifier') return
    const names = this.scopes.get(scope) ?? new Map<string, Binding>()
    const isTraceable = !names.has(target.name)
    const binding = { ...declaration, isTraceable, fixed: isTraceable && !this.mayChange(node), writes: [] }
    this.scopes.set(scope, names.set(target.name, binding))

    const statement = node.type === 'VariableDeclarator' ? (parentOf(node) as Node) : node
    if (scope.type === 'TSModuleBlock' && parentOf(statement)?.type === 'ExportNamedDeclaration') {
      this.namespaceExports.set(target.name, { ...binding, fixed: false, isTraceable: false })
    }
  }

  /** With no assignment in this file. Svelte's `const total = $derived(a + b)` is compiled to a getter. */
  private mayChange(node: Node): boolean {
    if (node.type !== 'VariableDeclarator') return /Import|TSModule/.test(node.type)
    const list = parentOf(node)
    const isRune = node.init?.type === 'CallExpression' && this.code[node.init.start] === '$'
    return isRune || (list?.type === 'VariableDeclaration' && list.kind === 'var')
  }
}
