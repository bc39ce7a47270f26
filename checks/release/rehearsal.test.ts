// The tests are the steps of one story: a first release by hand, then a second from the workflow.
import { existsSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { writeFiles } from '@match2/tooling'
import { manifestIn } from '@match2/tooling/packages'
import { afterAll, afterEach, describe, expect, test } from 'vitest'
import { commitAll, copyRepository } from '../src/copy-repository.js'
import { startRegistry } from '../src/loopback-registry.js'
import { run } from '../src/run.js'
import { refuse, requireTrustedPublishing } from '../src/trusted-publishing.js'
import { examplesIn, loadEntries, newProject, tempFolder, tryBlocks } from '../src/user-project.js'
import { LIBRARIES, PACKAGES, ROOT } from '../src/workspace.js'

const temp = tempFolder()
const repo = join(temp, 'repo')
await copyRepository(repo)
const registry = await startRegistry(join(temp, 'registry'))
afterAll(registry.close)
afterEach(() => expect(registry.stopped).toEqual([]))

const names = Object.keys(PACKAGES)
const folderOf = (name) => join(repo, relative(ROOT, PACKAGES[name]))
const versionOf = (name) => manifestIn(folderOf(name)).version
const latest = async (name) => (await fetch(`${registry.url}${name}/latest`)).json()
const tags = async () => (await run(repo, ['git', 'tag', '--points-at', 'HEAD'])).split('\n').filter(Boolean)

async function version() {
  await run(repo, ['pnpm', 'install', '--frozen-lockfile', '--prefer-offline'])
  await run(repo, ['pnpm', 'release:version'])
  // CI installs again between versioning and publishing, so the lockfile must still fit.
  await run(repo, ['pnpm', 'install', '--frozen-lockfile', '--prefer-offline'])
  await commitAll(repo)
}

/** Gives the packages that were uploaded, in order, and the error if it failed. */
async function publish(env, ...faults) {
  for (const key of ['registry', '@match2:registry'])
    expect(await run(repo, ['pnpm', 'config', 'get', key], env)).toBe(registry.url)
  registry.requests.length = 0
  for (const fault of faults) registry.intercepts.add(fault)
  const error = await run(repo, ['pnpm', 'release:publish'], env).then(() => undefined, String)
  for (const fault of faults) registry.intercepts.delete(fault)
  return { error, uploaded: registry.requests.flatMap((line) => /^PUT \/(.+)/.exec(line)?.[1] ?? []) }
}

async function expectReleased() {
  for (const name of names) expect((await latest(name)).version).toBe(versionOf(name))
  expect((await tags()).sort()).toEqual(names.map((name) => `${name}@${versionOf(name)}`).sort())
}

async function install(...specs) {
  const dir = newProject(temp)
  await run(dir, ['npm', 'install', ...specs], registry.env)
  return dir
}

describe('a first release, with a token', () => {
  test('publishes and tags every package at the version in its changelog', async () => {
    await version()
    expect((await publish(registry.env)).error).toBeUndefined()
    await expectReleased()
    for (const name of names) {
      expect(versionOf(name)).not.toMatch(/^0\.0\./)
      expect(readFileSync(join(folderOf(name), 'CHANGELOG.md'), 'utf8')).toContain(`## ${versionOf(name)}`)
    }
    expect(manifestIn(repo).version).toBe(versionOf('match2'))
  })

  test.each(names)('%s installs alone, and works', async (name) => {
    const dir = await install(name)
    expect(['effect', 'ts-pattern'].filter((peer) => existsSync(join(dir, 'node_modules', peer)))).toEqual([])
    if (LIBRARIES.includes(name)) await tryBlocks(dir, examplesIn(join(dir, 'node_modules', name)))
    else await loadEntries(dir, name)
  })
})

describe('a second release, as a trusted publisher', () => {
  let job = {}
  const firstHalf = []

  test('takes the dependents of core along', async () => {
    const expected = names.map((name) => versionOf(name).replace(/\d+$/, (patch) => Number(patch) + 1))
    const changed = names.filter((name) => !manifestIn(folderOf(name)).dependencies?.['@match2/core'])
    const bumps = changed.map((name) => `'${name}': patch\n`).join('')
    writeFiles(repo, { '.changeset/rehearsal.md': `---\n${bumps}---\n\nA change.\n` })
    await version()
    expect(names.map(versionOf)).toEqual(expected)
  })

  test('publishes nothing outside the workflow', async () => {
    job = requireTrustedPublishing(registry)
    expect(await publish(registry.env)).toEqual({ error: expect.stringContaining('Not a trusted'), uploaded: [] })
  })

  test('publishes no dependent without its core', async () => {
    const { error, uploaded } = await publish(job, refuse('PUT /@match2/core', 403, 'Core is refused'))
    expect(error).toContain('Core is refused')
    expect(uploaded.filter((name) => LIBRARIES.includes(name))).toEqual([])
    firstHalf.push(...uploaded)
  })

  test('fails half-way, and tags nothing', async () => {
    const { error, uploaded } = await publish(job, refuse('PUT /@match2/adapters', 403, 'Adapters are refused'))
    expect(error).toContain('Adapters are refused')
    expect(uploaded).toContain('@match2/core')
    expect(await tags()).toEqual([])
    firstHalf.push(...uploaded)
  })

  test('finishes when run again, even if the registry does not list core yet, and publishes nothing twice', async () => {
    const overwrite = `You cannot publish over the previously published versions: ${versionOf('@match2/core')}.`
    const stale = [refuse('GET /@match2/core', 404, 'Not found'), refuse('PUT /@match2/core', 403, overwrite)]
    const { error, uploaded } = await publish(job, ...stale)
    expect(error).toBeUndefined()
    expect([...firstHalf, ...uploaded].sort()).toEqual(names.toSorted())
    await expectReleased()
  })

  test('has nothing to do after that', async () => {
    expect(await publish(job)).toEqual({ error: undefined, uploaded: [] })
  })

  test('gives users one core, of the new version', async () => {
    for (const name of ['match2', '@match2/adapters'])
      expect((await latest(name)).dependencies).toEqual({ '@match2/core': versionOf('@match2/core') })
    const dir = await install('match2', '@match2/adapters', '--prefer-online')
    expect(manifestIn(join(dir, 'node_modules/@match2/core')).version).toBe(versionOf('@match2/core'))
    await tryBlocks(dir, examplesIn(ROOT))
  })
})
