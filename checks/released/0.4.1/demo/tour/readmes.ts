import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { Root } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'

/** The README of an installed package, parsed. */
export function readmeOf(name: 'mdast-util-from-markdown' | 'mdast-util-to-markdown'): Root {
  const folder = dirname(createRequire(import.meta.url).resolve(name)).replace(/[\\/]dev$/, '')
  return fromMarkdown(readFileSync(join(folder, 'readme.md')))
}
