import { readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'

export interface Release {
  readonly peer: 'effect' | 'ts-pattern'
  /** Its name among the dev dependencies. */
  readonly alias: string
  readonly version: string
  readonly dir: string
  /** Its main declaration file. */
  readonly types: string
}

function release(peer: Release['peer'], alias: string = peer): Release {
  const dir = realpathSync(new URL(`../node_modules/${alias}`, import.meta.url))
  const { version, types = 'dist/index.d.ts' } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))
  return { peer, alias, version, dir, types: join(dir, types) }
}

export const EFFECT_3 = release('effect', 'effect-3')
export const EFFECT_4 = release('effect')
export const TS_PATTERN = release('ts-pattern')

/** The first release of each major version in the peer ranges, and the first Effect that has `Schema`. */
export const LOWEST = [
  release('effect', 'effect-3.0'),
  release('effect', 'effect-3.10'),
  release('effect', 'effect-4.0'),
  release('ts-pattern', 'ts-pattern-5.0'),
]
