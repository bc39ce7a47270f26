import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { publint } from 'publint'
import { run } from './run.js'
import { ROOT } from './workspace.js'

/** What publint and attw find wrong with a package's tarball. */
export async function problemsIn(tarball: string, name: string): Promise<unknown[]> {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer }, strict: true })
  // The build plug-in has no CommonJS build, because its dependencies have none.
  const profile = name === '@match2/unplugin' ? 'esm-only' : 'strict'
  const attw = ['pnpm', 'exec', 'attw', tarball, '--profile', profile, '--format', 'ascii', '--no-definitely-typed']
  const report = await run(join(ROOT, 'checks'), attw).catch((error: Error) => error)
  const clean = typeof report === 'string' && !report.includes('does not contain types')
  return clean ? messages : [...messages, report]
}
