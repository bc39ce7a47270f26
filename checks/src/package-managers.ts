import { delimiter, join } from 'node:path'
import { writeFiles } from '@match2/tooling/scratch'
import { run } from './run.js'

export interface Manager {
  readonly name: string
  /** What to get from the registry. */
  readonly packages: readonly string[]
  readonly add: readonly string[]
  /** Runs a script of the project. */
  readonly node: readonly string[]
  /** Gives it the registry at `url` and a cache in `dir`, where npm's settings do not. */
  readonly settings?: (url: string, dir: string) => NodeJS.ProcessEnv
}

/** It does not run on Node 20, so it comes with a later one. */
export const NPM_12: Manager = {
  name: 'npm 12',
  packages: ['npm@12', 'node@24'],
  add: ['npm', 'install'],
  node: ['node'],
}

export const PNPM: Manager = {
  name: 'pnpm 12',
  packages: ['pnpm@12'],
  add: ['pnpm', 'add'],
  node: ['node'],
  settings: (_url, dir) => ({ pnpm_config_store_dir: join(dir, 'store'), pnpm_config_cache_dir: join(dir, 'cache') }),
}

export const MANAGERS: readonly Manager[] = [
  { name: 'npm 11', packages: ['npm@11'], add: ['npm', 'install'], node: ['node'] },
  NPM_12,
  PNPM,
  {
    name: 'Yarn 1',
    packages: ['yarn@1'],
    add: ['yarn', 'add'],
    node: ['node'],
    settings: (url, dir) => ({ YARN_REGISTRY: url, YARN_CACHE_FOLDER: dir, YARN_DISABLE_SELF_UPDATE_CHECK: 'true' }),
  },
  {
    name: 'Yarn 4',
    packages: ['@yarnpkg/cli-dist@4'],
    add: ['yarn', 'add'],
    node: ['yarn', 'node'],
    settings: (url, dir) => ({
      YARN_NPM_REGISTRY_SERVER: url,
      YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
      YARN_GLOBAL_FOLDER: dir,
      YARN_ENABLE_TELEMETRY: '0',
    }),
  },
  {
    name: 'Bun',
    packages: ['bun@1'],
    add: ['bun', 'add'],
    node: ['bun', '--no-install'],
    settings: (url, dir) => ({ BUN_CONFIG_REGISTRY: url, BUN_INSTALL_CACHE_DIR: dir, DO_NOT_TRACK: '1' }),
  },
]

/** Installs a manager in `dir`, and gives a `PATH` that finds it first. As dev dependencies, they would add 400 MB. */
export async function installManager({ packages }: Manager, dir: string): Promise<string> {
  writeFiles(dir, { 'package.json': JSON.stringify({ allowScripts: { bun: true, node: true, pnpm: true } }) })
  await run(dir, ['npm', 'install', '--no-audit', ...packages])
  return [join(dir, 'node_modules/.bin'), process.env.PATH].join(delimiter)
}
