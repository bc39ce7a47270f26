import type ts from 'typescript'
import type { Node } from '../syntax/nodes.js'

/**
 * What the rules need of a compiler. TypeScript 7 has the same methods as earlier versions on its checker, its types and its
 * nodes, so those go by the earlier declarations. The functions here are where the two differ.
 */
export interface Services {
  readonly checker: ts.TypeChecker
  /** The file that is linted. */
  readonly file: ts.SourceFile
  readonly options: ts.CompilerOptions
  /** What the targets of `paths` start from, unless the options say. */
  readonly directory: string
  nodeOf(node: Node): ts.Node | undefined
  /** The project's files, without those of packages. */
  ownFiles(): ts.SourceFile[]
  /** The members of a union, or the type alone. */
  membersOf(type: ts.Type): readonly ts.Type[]
  declarationsOf(symbol: ts.Symbol): readonly ts.Node[]
  /** The members of an enum, or the static ones of a class. */
  exportsOf(symbol: ts.Symbol): ts.Symbol[]
  /** Whether an import or an export has the keyword `type`. */
  isTypeOnly(node: ts.Node): boolean
}
