import { createRequire } from 'node:module'
import { dirname, relative, sep } from 'node:path'
import type { ParserServicesWithTypeInformation } from '@typescript-eslint/utils'
import type ts from 'typescript'
import type { SourceCode } from '../syntax/nodes.js'

/** A module that the file could import a name from. */
export interface Module {
  readonly specifier: string
  readonly symbol: ts.Symbol
}

export function importedModules(source: SourceCode, services: ParserServicesWithTypeInformation): Module[] {
  return source.ast.body.flatMap((statement) => {
    if (statement.type !== 'ImportDeclaration') return []
    const symbol = services.getSymbolAtLocation(statement.source)
    return symbol ? [{ specifier: statement.source.value, symbol }] : []
  })
}

/** The project's own file that declares a symbol, with the extension that the imports beside it have. */
export function declaringModule(
  program: ts.Program,
  symbol: ts.Symbol,
  from: ts.SourceFile,
  imported: readonly Module[],
): Module | undefined {
  const file = symbol.valueDeclaration?.getSourceFile()
  const module = file && program.getTypeChecker().getSymbolAtLocation(file)
  if (!module || file === from || program.isSourceFileFromExternalLibrary(file)) return undefined

  const path = relative(dirname(from.fileName), file.fileName).replaceAll(sep, '/')
  const [, stem, kind = ''] = /^(.*?)(?:\.d)?\.([cm]?)[jt]sx?$/.exec(path) ?? []
  const siblings = imported.map(({ specifier }) => specifier).filter((specifier) => specifier.startsWith('.'))
  const some = (pattern: RegExp): boolean => siblings.some((specifier) => pattern.test(specifier))
  const asOnDisk = stem === undefined || some(/\.[cm]?tsx?$/)
  const name = asOnDisk ? path : kind || some(/\.[cm]?jsx?$/) || siblings.length === 0 ? `${stem}.${kind}js` : stem
  return { specifier: name.startsWith('../') ? name : `./${name}`, symbol: module }
}

/** The packages that any file of the project imports. A type can bring a package's enum to a file that does not. */
export function packagesOf(program: ts.Program): Module[] {
  const files = program.getSourceFiles().filter((file) => !program.isSourceFileFromExternalLibrary(file))
  const literals = files.flatMap(({ statements }) =>
    statements.flatMap((each) => (each as { moduleSpecifier?: ts.StringLiteral }).moduleSpecifier ?? []),
  )
  const packages = new Map(literals.filter(({ text }) => !text.startsWith('.')).map((each) => [each.text, each]))
  return [...packages].flatMap(([specifier, literal]) => {
    const symbol = program.getTypeChecker().getSymbolAtLocation(literal)
    return symbol ? [{ specifier, symbol }] : []
  })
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
