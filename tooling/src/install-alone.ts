import { cpSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Files, writeFiles } from './scratch.js'

const PACKAGES = fileURLToPath(new URL('../../packages', import.meta.url))

/**
 * Lends a project outside the workspace with one built package installed as pnpm does it: the project cannot import
 * `@match2/core`, and has only the peers that are named.
 */
export async function withInstalled<Result>(
  name: 'match2' | '@match2/adapters',
  peers: readonly string[],
  files: Files,
  use: (dir: string) => Promise<Result>,
): Promise<Result> {
  const dir = await mkdtemp(join(tmpdir(), 'match2-'))
  const store = join(dir, 'node_modules/.store/node_modules')
  const link = (target: string, linked: string): void => {
    mkdirSync(dirname(join(dir, 'node_modules', linked)), { recursive: true })
    symlinkSync(target, join(dir, 'node_modules', linked), 'junction')
  }
  try {
    for (const each of [name, '@match2/core']) {
      const from = join(PACKAGES, each.replace('@match2/', ''))
      for (const part of ['dist', 'package.json'])
        cpSync(join(from, part), join(store, each, part), { recursive: true })
    }
    link(join(store, name), name)
    for (const peer of peers) link(realpathSync(join('node_modules', peer)), peer)
    writeFiles(dir, { 'package.json': '{ "type": "module" }', ...files })
    return await use(dir)
  } finally {
    await rm(dir, { recursive: true, force: true })
  }
}
