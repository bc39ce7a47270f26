import { resolve } from 'node:path'
import type { SourceCode } from '../syntax/nodes.js'
import { classicServices } from './classic.js'
import { nativeServices } from './native.js'
import type { Services } from './services.js'

interface Context {
  readonly cwd: string
  readonly filename: string
  readonly sourceCode: SourceCode
}

/** By a file's syntax tree, which is new each time that the file is linted. */
const known = new WeakMap<object, Services | undefined>()

/** The file's types: the parser's, or else TypeScript 7's. Finding them is slow, so ask only about a match. */
export function servicesOf({ cwd, filename, sourceCode }: Context): Services | undefined {
  if (!known.has(sourceCode.ast)) {
    const path = resolve(cwd, filename)
    const isScript = /\.[cm]?[jt]sx?$/.test(filename)
    known.set(
      sourceCode.ast,
      classicServices(sourceCode, path) ?? (isScript ? nativeServices(path, sourceCode.text) : undefined),
    )
  }
  return known.get(sourceCode.ast)
}
