import * as adapters from '@match2/adapters'
import * as core from '@match2/core'
import { transformSync } from 'esbuild'
import * as library from 'match2'
import { expect, test } from 'vitest'
import { compile } from './compile.js'

/** Runs a module, and gives its exports. Imports stay live bindings. */
export function load(code, modules = {}, name = 'program.ts') {
  const options = { loader: name.split('.').at(-1), format: 'cjs', target: 'es2022', jsxFactory: 'h' }
  const known = { match2: library, '@match2/core': core, '@match2/adapters': adapters, ...modules }
  const module = { exports: {} }
  new Function('module', 'require', `'use strict';${transformSync(code, options).code}`)(module, (id) => known[id])
  return module.exports
}

/** The compiled text of a program in which nothing may be skipped. */
export function compiledWhole(code, name = 'program.ts', runsFirst = false) {
  const { compiled, skips } = compile(code, name, runsFirst)
  expect(skips).toEqual([])
  expect(compiled?.code).not.toMatch(/\.(with|when|cases|either|exhaustive|otherwise)\(/)
  return compiled.code
}

export const IMPORT = `import { _, match, match2, matchN } from 'match2'\n`

/** Each program exports `result`, which must be the same with and without the plug-in. */
export function same(programs, name = 'program.ts') {
  test.each(Object.entries(programs))('%s', async (_title, [text, expected]) => {
    const code = /from '(match2|@match2\/core)'/.test(text) ? text : IMPORT + text
    expect(await load(code, {}, name).result).toEqual(expected)
    expect(await load(compiledWhole(code, name), {}, name).result).toEqual(expected)
  })
}

export function describeError(error) {
  return [error.constructor.name, error.message, error.tags]
}
