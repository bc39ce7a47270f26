import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { COMPILERS, compileIn, writeFiles } from '@match2/tooling'
import { afterAll, describe, expect, test } from 'vitest'
import { blocksOf, runnable } from '../src/blocks.js'
import { commitAll, copyRepository } from '../src/copy-repository.js'
import { startRegistry } from '../src/loopback-registry.js'
import { run } from '../src/run.js'
import { PACKAGES, ROOT } from '../src/workspace.js'

const TIMEOUT = 600_000
const temp = mkdtempSync(join(tmpdir(), 'match2-release-'))
const repo = join(temp, 'repo')
await copyRepository(repo)
const registry = await startRegistry(join(temp, 'registry'))

afterAll(() => {
  registry.close()
  rmSync(temp, { recursive: true, force: true })
}, TIMEOUT)

const manifestIn = (dir) => JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))
const examplesIn = (dir) => blocksOf(readFileSync(join(dir, 'README.md'), 'utf8'))
const published = async (name) => (await fetch(`${registry.url}${name}/latest`)).json()

async function installInto(project, specs, env) {
  const dir = join(temp, project)
  writeFiles(dir, { 'package.json': '{ "private": true }' })
  await run(dir, ['npm', 'install', ...specs], env)
  return dir
}

/** Type-checks the blocks on every compiler, and runs them, both as an ES module and as CommonJS. */
async function tryBlocks(dir, blocks) {
  const source = blocks.join('\n')
  writeFiles(dir, { 'check/main.mts': source, 'check/main.cts': source })
  for (const version of COMPILERS) expect((await compileIn(join(dir, 'check'), version)).output).toBe('')

  writeFiles(dir, { 'run/main.mts': runnable(blocks), 'run/main.cts': runnable(blocks) })
  await compileIn(join(dir, 'run'), '7', { noEmit: false, noCheck: true })
  for (const file of ['main.mjs', 'main.cjs']) await run(dir, ['node', `run/${file}`])
}

async function release() {
  await run(repo, ['pnpm', 'install', '--frozen-lockfile', '--prefer-offline'])
  await run(repo, ['pnpm', 'release:version'])
  // CI installs again between versioning and publishing, so the lockfile must still fit.
  await run(repo, ['pnpm', 'install', '--frozen-lockfile', '--prefer-offline'])
  await commitAll(repo)
  for (const tool of ['npm', 'pnpm']) {
    for (const key of ['registry', '@match2:registry'])
      expect(await run(repo, [tool, 'config', 'get', key], registry.env)).toBe(registry.url)
  }
  await run(repo, ['pnpm', 'release:publish'], registry.env)
  expect(registry.stopped).toEqual([])
}

describe('a release', { timeout: TIMEOUT }, () => {
  test('publishes every package at the version in its changelog', async () => {
    await release()
    for (const [name, dir] of Object.entries(PACKAGES)) {
      const { version } = await published(name)
      expect(version).not.toMatch(/^0\.0\./)
      expect(readFileSync(join(dir.replace(ROOT, `${repo}/`), 'CHANGELOG.md'), 'utf8')).toContain(`## ${version}`)
    }
    expect(manifestIn(repo).version).toBe((await published('match2')).version)
  })

  test.each(Object.keys(PACKAGES))('%s installs alone, and its README works', async (name) => {
    const dir = await installInto(name.replace(/\W/g, ''), [name], registry.env)
    expect(['effect', 'ts-pattern'].filter((peer) => existsSync(join(dir, 'node_modules', peer)))).toEqual([])
    await tryBlocks(dir, examplesIn(join(dir, 'node_modules', name)))
  })

  test("the main README's example works", () => tryBlocks(join(temp, 'match2'), examplesIn(ROOT)))

  test('of a change to core takes the dependents along', async () => {
    const names = Object.keys(PACKAGES)
    const before = await Promise.all(names.map(published))
    writeFiles(repo, { '.changeset/rehearsal.md': "---\n'@match2/core': patch\n---\n\nA change to core.\n" })
    await release()

    const [core, ...dependents] = await Promise.all(names.map(published))
    const nextPatch = ({ version }) => version.replace(/\d+$/, (patch) => Number(patch) + 1)
    expect([core, ...dependents].map(({ version }) => version)).toEqual(before.map(nextPatch))
    for (const { dependencies } of dependents) expect(dependencies).toEqual({ '@match2/core': core.version })

    const dir = await installInto('upgraded', ['match2', '@match2/adapters'], registry.env)
    expect(manifestIn(join(dir, 'node_modules/@match2/core')).version).toBe(core.version)
    await tryBlocks(dir, examplesIn(ROOT))
  })
})

test('a git install has the types, and the adapters as subpaths', { timeout: TIMEOUT }, async () => {
  const dir = await installInto('from-git', [`match2@git+${pathToFileURL(repo)}`])
  await tryBlocks(dir, examplesIn(ROOT))
  await tryBlocks(
    dir,
    examplesIn(PACKAGES['@match2/adapters']).map((block) => block.replace('@match2/', 'match2/')),
  )

  await run(dir, ['npm', 'install', 'effect@4', 'ts-pattern@5'])
  writeFiles(dir, {
    'bridges/main.mts': `
      import { Effect } from 'effect'
      import { matcher } from 'match2'
      import { toEffect } from 'match2/adapters/effect'
      import { fromPatterns } from 'match2/adapters/ts-pattern'
      import { P } from 'ts-pattern'
      const size = matcher<string>().by(fromPatterns({ Text: P.string })).with('Text', (text) => Effect.succeed(text.length))
      const length = Effect.runSync(toEffect(size.exhaustive())('four'))
      // @ts-expect-error the result is a number, not any
      length satisfies string
      console.log(length)`,
  })
  expect(
    (await compileIn(join(dir, 'bridges'), '7', { noEmit: false, skipLibCheck: true, lib: ['esnext', 'dom'] })).output,
  ).toBe('')
  expect(await run(dir, ['node', 'bridges/main.mjs'])).toBe('4')
})
