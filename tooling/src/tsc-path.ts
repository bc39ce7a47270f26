import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

export type CompilerVersion = '5.4' | '5.9' | '6' | '7'

export function tscPath(version: CompilerVersion): string {
  const name = version === '7' ? 'typescript' : `typescript-${version}`
  return join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), 'bin/tsc')
}
