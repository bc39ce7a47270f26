import type ts from 'typescript'
import type { Services } from '../types/services.js'

// Values of `ts.SymbolFlags`, which are the same from TypeScript 5.4 to 7.
const VALUE = 111_551
const ALIAS = 2_097_152
/** A class, an enum, a namespace or a module. */
const CONTAINER = 32 | 128 | 256 | 512
/** A type or a namespace. */
const OTHER_MEANINGS = 788_968 | 1920

export type Wanted = (symbol: ts.Symbol) => boolean

/** Every name that means something at a node. */
export function symbolsAt(checker: ts.TypeChecker, node: ts.Node): ts.Symbol[] {
  return checker.getSymbolsInScope(node, VALUE | ALIAS | OTHER_MEANINGS)
}

/** The values in a module, a namespace, an enum or a class. `export type { Kind }` is none. */
export function valuesIn(checker: ts.TypeChecker, container: ts.Symbol): ts.Symbol[] {
  const type = checker.getTypeOfSymbol(container)
  return type.getProperties().filter(({ name }) => checker.getPropertyOfType(type, name))
}

/** The shortest way from some names to a wanted value: `ts`, then `SyntaxKind`. */
export function pathTo(services: Services, roots: readonly ts.Symbol[], wanted: Wanted): ts.Symbol[] | undefined {
  const queue = roots.map((symbol) => ({ symbol, path: [symbol] }))
  const seen = new Set<ts.Symbol>()
  for (const { symbol, path } of queue) {
    const value = resolved(services, symbol)
    if (!value || seen.has(value)) continue
    if (wanted(value)) return path
    seen.add(value)
    if (!(value.flags & CONTAINER)) continue
    for (const member of valuesIn(services.checker, value)) queue.push({ symbol: member, path: [...path, member] })
  }
  return undefined
}

/** Follows imports and exports to a value. There is none if one of them says `type`. */
export function resolved(services: Services, symbol: ts.Symbol): ts.Symbol | undefined {
  const { checker } = services
  const isTypeOnly = (node: ts.Node | undefined): boolean =>
    !!node && (services.isTypeOnly(node) || isTypeOnly(node.parent))
  // An exported declaration has two symbols: one for its name in the file, and one for what it declares.
  const declared = checker.getExportSymbolOfSymbol(symbol)
  if (!(declared.flags & ALIAS)) return declared.flags & VALUE ? declared : undefined
  if (services.declarationsOf(symbol).some(isTypeOnly) || checker.isUnknownSymbol(checker.getAliasedSymbol(symbol)))
    return undefined
  const next = checker.getImmediateAliasedSymbol(symbol)
  return next && resolved(services, next)
}
