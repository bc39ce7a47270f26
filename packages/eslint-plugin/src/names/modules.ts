import { createRequire } from 'node:module'
import { posix } from 'node:path'
import type ts from 'typescript'
import { type SourceCode, statementsOf } from '../syntax/nodes.js'
import type { Services } from '../types/services.js'
import { type Alias, aliasesOf, starIn } from './aliases.js'

/** A module that the file could import a name from. */
export interface Module {
  readonly specifier: string
  readonly symbol: ts.Symbol
}

export function importedModules(source: SourceCode, services: Services): Module[] {
  return statementsOf(source).flatMap((statement) => {
    if (statement.type !== 'ImportDeclaration') return []
    const specifier = services.nodeOf(statement.source)
    const symbol = specifier && services.checker.getSymbolAtLocation(specifier)
    return symbol ? [{ specifier: statement.source.value, symbol }] : []
  })
}

/** Modules that may export a symbol, though a file imports none that does. The likeliest comes first. */
export function modulesWith(services: Services, symbol: ts.Symbol, imported: readonly Module[]): Module[] {
  const from = services.file
  const file = services.declarationsOf(symbol)[0]?.getSourceFile()
  const module = file && services.checker.getSymbolAtLocation(file)
  if (!module || file === from || !services.ownFiles().includes(file)) return packagesOf(services)

  const specifiers = imported.map(({ specifier }) => specifier)
  const relatives = specifiers.filter(isRelative)
  const here = posix.dirname(from.fileName)
  const usesOf = ({ pattern }: Alias): string[] =>
    specifiers.filter((each) => !isRelative(each) && starIn(pattern, each) !== undefined)
  // An alias marks another package, unless the file lies in its folder or already goes there by a relative path.
  const reached = [from.fileName, ...relatives.map((each) => posix.join(here, each))]
  const isForeign = ({ folder }: Alias): boolean => !reached.some((path) => path.startsWith(folder))
  const aliases = aliasesOf(services).filter(({ folder }) => file.fileName.startsWith(folder))

  const spelled = (models: readonly string[]): string =>
    withExtensionOf(
      file.fileName,
      models.length > 0
        ? models
        : literalsOf(services)
            .map(({ text }) => text)
            .filter(isRelative),
    )
  const byAlias = (alias: Alias): Module[] => {
    const path = alias.target.endsWith('*') ? spelled([...usesOf(alias), ...relatives]) : file.fileName
    const star = starIn(alias.target, path)
    return star === undefined ? [] : [{ specifier: alias.pattern.replace('*', () => star), symbol: module }]
  }
  const own = aliases.filter((alias) => usesOf(alias).length > 0).flatMap(byAlias)
  const foreign = aliases.filter(isForeign)
  if (foreign.length > 0) return [...own, ...foreign.flatMap(byAlias), ...packagesOf(services)]
  const path = posix.relative(here, spelled(relatives))
  return [...own, { specifier: path.startsWith('../') ? path : `./${path}`, symbol: module }]
}

/** `kinds.ts` becomes `kinds`, `kinds.js` or `kinds.ts`, as some other specifiers are written. */
function withExtensionOf(path: string, models: readonly string[]): string {
  const [, stem, kind = ''] = /^(.*?)(?:\.d)?\.([cm]?)[jt]sx?$/.exec(path) ?? []
  const some = (pattern: RegExp): boolean => models.some((specifier) => pattern.test(specifier))
  if (stem === undefined || some(/\.[cm]?tsx?$/)) return path
  return kind || some(/\.[cm]?jsx?$/) || models.length === 0 ? `${stem}.${kind}js` : stem
}

/** The packages that any file of the project imports. A type can bring a package's enum to a file that does not. */
function packagesOf(services: Services): Module[] {
  const packages = new Map(
    literalsOf(services)
      .filter(({ text }) => !isRelative(text))
      .map((each) => [each.text, each]),
  )
  return [...packages].flatMap(([specifier, literal]) => {
    const symbol = services.checker.getSymbolAtLocation(literal)
    return symbol ? [{ specifier, symbol }] : []
  })
}

/** The specifier of every import in the project's own files. */
function literalsOf(services: Services): ts.StringLiteral[] {
  return services
    .ownFiles()
    .flatMap(({ statements }) =>
      statements.flatMap((each) => (each as { moduleSpecifier?: ts.StringLiteral }).moduleSpecifier ?? []),
    )
}

function isRelative(specifier: string): boolean {
  return specifier.startsWith('.')
}

/** The package that a file can get `_` from, though it imports none that has it. */
export function libraryFor(file: ts.SourceFile): string {
  try {
    createRequire(file.fileName).resolve('match2/package.json')
    return 'match2'
  } catch {
    return '@match2/core'
  }
}
