import { join } from 'node:path'
import ts from 'typescript-6'

/** What an editor offers at each `‸` in a source file of the current package. */
export function completions(marked: string): string[][] {
  const parts = marked.split('‸')
  const source = parts.join('')
  const file = join(process.cwd(), 'completions.ts').replaceAll('\\', '/')
  const read = (name: string): string | undefined => (name === file ? source : ts.sys.readFile(name))
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
  return parts.slice(1).map((_part, index) => {
    const position = parts.slice(0, index + 1).join('').length
    return service.getCompletionsAtPosition(file, position, {})?.entries.map(({ name }) => name) ?? []
  })
}
