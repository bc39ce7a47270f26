import type { ParserServicesWithTypeInformation } from '@typescript-eslint/utils'
import type { SourceCode } from '../syntax/nodes.js'
import type { Services } from './services.js'

/** The types from typescript-eslint, if it parsed the file with them. */
export function classicServices({ parserServices, ast }: SourceCode, path: string): Services | undefined {
  if (!parserServices?.program) return undefined
  const { program, esTreeNodeToTSNodeMap: nodes } = parserServices as ParserServicesWithTypeInformation
  // Svelte's parser maps no node to the whole file.
  const file = nodes.get(ast)?.getSourceFile() ?? program.getSourceFile(path)
  if (!file) return undefined
  return {
    checker: program.getTypeChecker(),
    file,
    options: program.getCompilerOptions(),
    directory: program.getCurrentDirectory(),
    nodeOf: (node) => nodes.get(node),
    ownFiles: () => program.getSourceFiles().filter((file) => !program.isSourceFileFromExternalLibrary(file)),
    membersOf: (type) => (type.isUnion() ? type.types : [type]),
    declarationsOf: ({ valueDeclaration, declarations }) =>
      valueDeclaration ? [valueDeclaration] : (declarations ?? []),
    exportsOf: (symbol) => [...(symbol.exports?.values() ?? [])],
    isTypeOnly: (node) => 'isTypeOnly' in node && node.isTypeOnly === true,
  }
}
