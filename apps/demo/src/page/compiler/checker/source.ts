import ts from 'typescript-6'

/** A text as the compiler has read it. */
export interface Source {
  readonly service: ts.LanguageService
  readonly file: ts.SourceFile
  readonly types: ts.TypeChecker
  /** All of them, each before its children. */
  readonly nodes: readonly ts.Node[]
}

/** The compiler holds one text at a time, so reading another ends the use of the last `Source`. */
export type Read = (code: string) => Source

export function sourceOf(service: ts.LanguageService, path: string): Source {
  const program = service.getProgram()
  const file = program?.getSourceFile(path)
  if (!program || !file) throw new Error(`The compiler has not read ${path}`)
  const nodes: ts.Node[] = []
  file.forEachChild(function visit(node: ts.Node): void {
    nodes.push(node)
    node.forEachChild(visit)
  })
  return { service, file, types: program.getTypeChecker(), nodes }
}

export const membersOf = (type: ts.Type): readonly ts.Type[] =>
  type.isUnion() ? type.types : type.flags & ts.TypeFlags.Never ? [] : [type]
