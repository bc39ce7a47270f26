import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export interface Manifest {
  readonly name: string
  readonly version: string
  readonly files: readonly string[]
  readonly exports: object
  readonly dependencies?: Readonly<Record<string, string>>
  readonly [field: string]: unknown
}

export function manifestIn(dir: string): Manifest {
  return JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))
}

const FOLDER = fileURLToPath(new URL('../../packages', import.meta.url))

/** The published packages: each one's folder by its name. */
export const PACKAGES: Readonly<Record<string, string>> = Object.fromEntries(
  readdirSync(FOLDER)
    .map((name) => join(FOLDER, name))
    .filter((dir) => existsSync(join(dir, 'package.json')))
    .map((dir) => [manifestIn(dir).name, dir]),
)
