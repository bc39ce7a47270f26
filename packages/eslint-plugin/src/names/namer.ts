import type ts from 'typescript'
import { type Import, typeImportOf } from '../edits/imports.js'
import { type Declared, ownerOf } from '../gaps/read.js'
import { type Node, type SourceCode, variableAt } from '../syntax/nodes.js'
import type { Services } from '../types/services.js'
import { importedModules, libraryFor, type Module, modulesWith } from './modules.js'
import { pathTo, resolved, symbolsAt, valuesIn, type Wanted } from './paths.js'

/** Finds how `_`, `untagged`, enum members and unique symbols are written at one place, and notes the imports that it takes. */
export class Namer {
  readonly imports: Import[] = []
  private readonly checker: ts.TypeChecker
  private readonly inScope: ts.Symbol[]
  private readonly modules: Module[]
  private readonly paths = new Map<ts.Symbol, string[] | undefined>()

  constructor(
    private readonly source: SourceCode,
    private readonly services: Services,
    private readonly place: Node,
  ) {
    const node = services.nodeOf(place) ?? services.file
    this.checker = services.checker
    this.inScope = symbolsAt(this.checker, node)
    this.modules = importedModules(source, services)
  }

  ofLibrary(name: '_' | 'untagged'): string[] {
    const isIt: Wanted = (symbol) =>
      symbol.name === name &&
      ownerOf(this.services, this.checker.getTypeOfSymbol(symbol).getSymbol())?.text === '__match2'
    return this.find(isIt, this.modules) ?? [this.bind(libraryFor(this.services.file), name)]
  }

  /** `['Color', 'Red']`. There is no path to what its module does not export. */
  declared({ symbol, owner }: Declared): string[] | undefined {
    // An enum is looked for once, and not once a member.
    const parent = owner && this.checker.getSymbolAtLocation(owner)
    const target = parent && this.services.exportsOf(parent).includes(symbol) ? parent : symbol
    if (!this.paths.has(target)) {
      const modules = [...this.modules, ...modulesWith(this.services, target, this.modules)]
      this.paths.set(
        target,
        this.find((each) => each === target, modules),
      )
    }
    const path = this.paths.get(target)
    return path && target !== symbol ? [...path, symbol.name] : path
  }

  private find(wanted: Wanted, modules: readonly Module[]): string[] | undefined {
    const near = pathTo(this.services, this.inScope, wanted)
    if (near) return near.map(({ name }) => name)
    for (const { specifier, symbol } of modules) {
      const [root, ...rest] = pathTo(this.services, valuesIn(this.checker, symbol), wanted) ?? []
      if (!root) continue
      const own = root.name === 'default' ? (resolved(this.services, root)?.name ?? root.name) : root.name
      return [this.bind(specifier, root.name, own), ...rest.map(({ name }) => name)]
    }
    return undefined
  }

  /** Imports a name, and gives what the file then calls it. */
  private bind(specifier: string, name: string, preferred = name): string {
    const known = this.imports.find((each) => each.specifier === specifier && each.name === name)
    if (known) return known.local
    const typeOnly = typeImportOf(this.source, specifier, name)?.local.name
    const isVisible = typeOnly && variableAt(this.source, this.place, typeOnly)?.defs[0]?.type === 'ImportBinding'
    const local = isVisible ? typeOnly : this.free(preferred)
    this.imports.push({ specifier, name, local })
    return local
  }

  /** A name that hides nothing. `_` is often lodash or a parameter, and the wildcard is then called `any`. */
  private free(name: string): string {
    const taken = new Set([
      'default',
      ...this.inScope.map((each) => each.name),
      ...this.imports.map((each) => each.local),
    ])
    const stem = name === '_' && taken.has(name) ? 'any' : name
    let local = stem
    for (let count = 2; taken.has(local); count++) local = `${stem}${count}`
    return local
  }
}
