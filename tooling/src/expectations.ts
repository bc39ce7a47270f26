import { compile } from './compile.js'
import type { Files } from './scratch.js'
import type { CompilerVersion } from './tsc-path.js'

const DIRECTIVE = /\/\/ @ts-expect-error(.*)/

/**
 * Compiles files in which each `// @ts-expect-error` quotes the message that the next line must get, with ` ... `
 * between the quoted parts. Returns what went otherwise, as text.
 */
export async function unmetExpectations(
  files: Files,
  version: CompilerVersion,
  options: object = {},
): Promise<string[]> {
  const unsuppressed = Object.entries(files).map(([name, text]) => [name, text.replaceAll('@ts-expect-error', '')])
  const { diagnostics } = await compile(Object.fromEntries(unsuppressed), version, options)
  const unexpected = new Set(diagnostics)
  const problems: string[] = []
  for (const [file, text] of Object.entries(files)) {
    for (const [index, source] of text.split('\n').entries()) {
      const quote = DIRECTIVE.exec(source)?.[1]?.trim()
      if (quote === undefined) continue
      const line = index + 2
      const found = diagnostics.filter((diagnostic) => diagnostic.file === file && diagnostic.line === line)
      for (const diagnostic of found) unexpected.delete(diagnostic)
      const parts = quote.split(' ... ')
      if (quote && found.some(({ message }) => parts.every((part) => message.includes(part)))) continue
      problems.push(
        `${file}:${line} should say «${quote}», but says «${found.map(({ message }) => message).join('\n')}»`,
      )
    }
  }
  return [...problems, ...[...unexpected].map(({ file, line, message }) => `${file}:${line} ${message}`)]
}
