import { join } from 'node:path'
import ts from 'typescript-6'

type Question<Answer> = (service: ts.LanguageService, file: string, position: number) => Answer

/** Asks the language service about each `‸` in a source file of the current package. */
function askAtMarks<Answer>(marked: string, ask: Question<Answer>): Answer[] {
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
  return parts.slice(1).map((_part, index) => ask(service, file, parts.slice(0, index + 1).join('').length))
}

/** What an editor offers at each `‸`. */
export function completions(marked: string): string[][] {
  return askAtMarks(
    marked,
    (service, file, position) =>
      service.getCompletionsAtPosition(file, position, {})?.entries.map(({ name }) => name) ?? [],
  )
}

export interface SignatureHelp {
  readonly summary: string
  readonly parameters: string[]
}

/** What an editor shows of each overload of the call around each `‸`. */
export function signatureHelp(marked: string): SignatureHelp[][] {
  return askAtMarks(marked, (service, file, position) =>
    (service.getSignatureHelpItems(file, position, {})?.items ?? []).map(({ documentation, parameters }) => ({
      summary: ts.displayPartsToString(documentation),
      parameters: parameters.map(({ name }) => name),
    })),
  )
}

/** What an editor shows when the pointer rests at each `‸`. */
export function hovers(marked: string): string[] {
  return askAtMarks(marked, (service, file, position) =>
    ts.displayPartsToString(service.getQuickInfoAtPosition(file, position)?.displayParts),
  )
}
