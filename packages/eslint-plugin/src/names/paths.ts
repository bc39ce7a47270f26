import type ts from 'typescript'

// Values of `ts.SymbolFlags`, which are the same from TypeScript 5.4 to 6.
const VALUE = 111_551
const ALIAS = 2_097_152
/** A class, an enum, a namespace or a module. */
const CONTAINER = 32 | 128 | 256 | 512

export type Wanted = (symbol: ts.Symbol) => boolean

/** Every name that means something at a node. */
export function symbolsAt(checker: ts.TypeChecker, node: ts.Node): ts.Symbol[] {
  return checker.getSymbolsInScope(node, -1)
}

/** The values in a module, a namespace, an enum or a class. `export type { Kind }` is none. */
export function valuesIn(checker: ts.TypeChecker, container: ts.Symbol): ts.Symbol[] {
  const type = checker.getTypeOfSymbol(container)
  return type.getProperties().filter(({ name }) => checker.getPropertyOfType(type, name))
}

/** The shortest way from some names to a wanted value: `ts`, then `SyntaxKind`. */
export function pathTo(checker: ts.TypeChecker, roots: readonly ts.Symbol[], wanted: Wanted): ts.Symbol[] | undefined {
  const queue = roots.map((symbol) => ({ symbol, path: [symbol] }))
  const seen = new Set<ts.Symbol>()
  for (const { symbol, path } of queue) {
    const value = resolved(checker, symbol)
    if (!value || seen.has(value)) continue
    if (wanted(value)) return path
    seen.add(value)
    if (!(value.flags & CONTAINER)) continue
    for (const member of valuesIn(checker, value)) queue.push({ symbol: member, path: [...path, member] })
  }
  return undefined
}

/** Follows imports and exports to a value. There is none if one of them says `type`. */
export function resolved(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol | undefined {
  // An exported declaration has two symbols: one for its name in the file, and one for what it declares.
  const declared = checker.getExportSymbolOfSymbol(symbol)
  if (!(declared.flags & ALIAS)) return declared.flags & VALUE ? declared : undefined
  if (symbol.declarations?.some(isTypeOnly) || checker.isUnknownSymbol(checker.getAliasedSymbol(symbol)))
    return undefined
  const next = checker.getImmediateAliasedSymbol(symbol)
  return next && resolved(checker, next)
}

function isTypeOnly(node: ts.Node | undefined): boolean {
  return node !== undefined && (('isTypeOnly' in node && node.isTypeOnly === true) || isTypeOnly(node.parent))
}
