// What a user does in a project that has installed our packages.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ALL_COMPILERS, compileIn, writeFiles } from '@match2/tooling'
import { entryNames } from '@match2/tooling/bundle'
import { afterAll, expect } from 'vitest'
import { blocksOf, runnable } from './blocks.js'
import { run } from './run.js'
import { PACKAGES } from './workspace.js'

/** A folder outside the workspace, which lasts as long as the test file. */
export function tempFolder(): string {
  const temp = mkdtempSync(join(tmpdir(), 'match2-release-'))
  afterAll(() => rmSync(temp, { recursive: true, force: true }))
  return temp
}

export function newProject(parent: string): string {
  const dir = mkdtempSync(join(parent, 'project-'))
  writeFiles(dir, { 'package.json': '{ "name": "project", "private": true }' })
  return dir
}

export const examplesIn = (dir: string): string[] => blocksOf(readFileSync(join(dir, 'README.md'), 'utf8'))

/** Runs the blocks, both as an ES module and as CommonJS. */
export async function runBlocks(dir: string, blocks: string[], node = ['node'], env = process.env): Promise<void> {
  expect(blocks).not.toEqual([])
  writeFiles(dir, { 'run/main.mts': runnable(blocks), 'run/main.cts': runnable(blocks) })
  await compileIn(join(dir, 'run'), '7', { noEmit: false, noCheck: true })
  for (const file of ['main.mjs', 'main.cjs']) await run(dir, [...node, `run/${file}`], env)
}

/** Imports and requires each entry point of a plug-in. Both must give the plug-in itself. */
export async function loadEntries(
  dir: string,
  name: string,
  node = ['node'],
  env = process.env,
  files = ['load.mjs', 'load.cjs'],
): Promise<void> {
  const paths = entryNames(PACKAGES[name] as string).map((entry) => `${name}/${entry}`.replace(/\/index$/, ''))
  const check = (plugin: string): string =>
    `if (!(typeof ${plugin} === 'function' || ${plugin}.rules)) throw new Error('No plug-in')`
  writeFiles(dir, {
    'load.mjs': paths.map((path, i) => `import p${i} from '${path}'\n${check(`p${i}`)}`).join('\n'),
    'load.cjs': paths.map((path) => check(`require('${path}')`)).join('\n'),
  })
  for (const file of files) await run(dir, [...node, file], env)
}

/** Type-checks the blocks on every compiler, in both formats, and runs them. */
export async function tryBlocks(dir: string, blocks: string[]): Promise<void> {
  const source = blocks.join('\n')
  writeFiles(dir, { 'check/main.mts': source, 'check/main.cts': source })
  for (const version of ALL_COMPILERS)
    expect((await compileIn(join(dir, 'check'), version, { skipDefaultLibCheck: true })).output).toBe('')
  await runBlocks(dir, blocks)
}

/** Uses both bridges, which are under `adapters`. The project needs the peers. */
export async function tryBridges(dir: string, adapters: string): Promise<void> {
  writeFiles(dir, {
    'bridges/main.mts': `
      import { Effect } from 'effect'
      import { matcher } from 'match2'
      import { toEffect } from '${adapters}/effect'
      import { fromPatterns } from '${adapters}/ts-pattern'
      import { P } from 'ts-pattern'
      const size = matcher<string>().by(fromPatterns({ Text: P.string })).with('Text', (text) => Effect.succeed(text.length))
      const measure = toEffect(size.exhaustive())
      const length = Effect.runSync(measure('four'))
      // @ts-expect-error the result is a number, not any
      length satisfies string
      console.log(length, Effect.runSync(Effect.flip(measure(4 as never)))._tag)`,
  })
  const options = { noEmit: false, skipLibCheck: true, lib: ['esnext', 'dom'] }
  expect((await compileIn(join(dir, 'bridges'), '7', options)).output).toBe('')
  expect(await run(dir, ['node', 'bridges/main.mjs'], { ...process.env, FORCE_COLOR: '0' })).toBe('4 NoMatchError')
}
