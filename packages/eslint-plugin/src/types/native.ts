import type ts from 'typescript'
import type { Node } from '../syntax/nodes.js'
import { projectOf } from './native-project.js'
import type { Services } from './services.js'

interface Handle {
  resolve(): ts.Node | undefined
}

interface NativeSymbol {
  readonly valueDeclaration?: Handle
  readonly declarations: readonly Handle[]
  getExports(): ReadonlyMap<unknown, ts.Symbol>
}

interface NativeType {
  isUnionType(): boolean
  getTypes(): ts.Type[]
}

/** The types from the TypeScript 7.1 or later that a file's project has installed, if it has. */
export function nativeServices(fileName: string, text: string): Services | undefined {
  const project = projectOf(fileName, text)
  const file = project?.program.getSourceFile(fileName)
  if (!project || !file) return undefined
  const { checker, program, currentDirectory, ownFileNames } = project
  return {
    checker,
    file,
    options: program.getCompilerOptions(),
    directory: currentDirectory,
    nodeOf: (node) => nodeAt(file, node),
    ownFiles: () => ownFileNames.flatMap((name) => program.getSourceFile(name) ?? []),
    membersOf(type) {
      const native = type as unknown as NativeType
      return native.isUnionType() ? native.getTypes() : [type]
    },
    declarationsOf(symbol) {
      const { valueDeclaration, declarations } = symbol as unknown as NativeSymbol
      return (valueDeclaration ? [valueDeclaration] : declarations).flatMap((handle) => handle.resolve() ?? [])
    },
    exportsOf: (symbol) => [...(symbol as unknown as NativeSymbol).getExports().values()],
    isTypeOnly: (node) =>
      ('isTypeOnly' in node && node.isTypeOnly === true) ||
      ('phaseModifier' in node && !!node.phaseModifier && /^type\b/.test(node.getText())),
  }
}

/** The innermost of the compiler's nodes around one of the linter's. */
function nodeAt(outer: ts.Node, node: Node): ts.Node {
  const [start, end] = node.range
  const inner = outer.forEachChild((child) => (child.pos <= start && end <= child.end ? child : undefined))
  return inner ? nodeAt(inner, node) : outer
}
