import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ALL_COMPILERS, compileIn, readFiles, writeFiles } from '@match2/tooling'
import { tarballOf } from '@match2/tooling/tarball'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { copyRepository } from '../src/copy-repository.js'
import { deadLinksIn } from '../src/installed-links.js'
import { problemsIn } from '../src/lint-tarball.js'
import { startRegistry } from '../src/loopback-registry.js'
import { installManager, MANAGERS, PNPM } from '../src/package-managers.js'
import { run } from '../src/run.js'
import { APP, EXPORTING, MIXED } from '../src/user-programs.js'
import {
  examplesIn,
  loadEntries,
  newProject,
  runBlocks,
  tempFolder,
  tryBlocks,
  tryBridges,
} from '../src/user-project.js'
import { LIBRARIES, PACKAGES, ROOT } from '../src/workspace.js'

const temp = tempFolder()
const repo = join(temp, 'repo')
const tarballs = join(repo, 'tarballs')
const names = Object.keys(PACKAGES)
const registry = await startRegistry(join(temp, 'registry'))
afterAll(registry.close)

beforeAll(async () => {
  await copyRepository(repo)
  // pnpm installs before a script, but tells that script's children not to.
  await run(repo, ['pnpm', 'tarballs'], { ...process.env, pnpm_config_verify_deps_before_run: undefined })
})

afterEach(() => {
  expect(registry.requests.splice(0).filter((line) => /^\w+ \/@?match2\b/.test(line))).toEqual([])
  expect(registry.stopped.splice(0)).toEqual([])
})

const environments = new Map()

/** A new project with the tarballs of ours among `specs`, installed as docs/install.md says. */
async function install(manager, specs) {
  if (!environments.has(manager)) {
    const home = join(temp, manager.name.replace(' ', '-'))
    const settings = manager.settings?.(registry.url, join(home, 'cache'))
    environments.set(manager, { ...registry.env, ...settings, PATH: await installManager(manager, home) })
  }
  const [dir, env] = [newProject(temp), environments.get(manager)]
  cpSync(tarballs, join(dir, 'vendor'), { recursive: true })
  await run(
    dir,
    [...manager.add, ...specs.map((spec) => (spec in PACKAGES ? `./vendor/${tarballOf(spec)}` : spec))],
    env,
  )
  return { dir, env }
}

/** Emits `library.ts` on every compiler. Its declarations may name the installed packages, and no path into them. */
async function expectEmitted(dir, installed, library) {
  writeFiles(dir, { 'emit/package.json': '{ "type": "module" }', 'emit/library.ts': library })
  for (const version of ALL_COMPILERS) {
    const options = { noEmit: false, declaration: true, outDir: 'out', skipDefaultLibCheck: true }
    expect((await compileIn(join(dir, 'emit'), version, options)).output).toBe('')
    const emitted = readFileSync(join(dir, 'emit/out/library.d.ts'), 'utf8')
    const imported = [...emitted.matchAll(/(?:from |import\()["'](.+?)["']/g)].map(([, path]) => path)
    expect(installed).toEqual(expect.arrayContaining(imported))
    // The one `any` that the library writes itself.
    expect(emitted.replaceAll(/Cell<(Content = )?any>/g, '')).not.toMatch(/\bany\b/)
  }
}

test('`pnpm tarballs` writes five in a fresh clone, and git ignores them', async () => {
  const suffixes = ['-adapters', '-core', '-eslint-plugin', '-unplugin', '']
  expect(readdirSync(tarballs).sort()).toEqual(suffixes.map((suffix) => `match2${suffix}.tgz`))
  expect(await run(repo, ['git', 'status', '--porcelain'])).toBe('')
})

test.each(names)('the tarball of %s has no script and no dead link, and is clean to publint and attw', async (name) => {
  const manifest = await run(tarballs, ['tar', '-xzOf', tarballOf(name), 'package/package.json'])
  expect(JSON.parse(manifest)).not.toHaveProperty('scripts')
  expect(await problemsIn(join(tarballs, tarballOf(name)), name)).toEqual([])
  const unpacked = newProject(temp)
  await run(unpacked, ['tar', '-xzf', join(tarballs, tarballOf(name))])
  expect(deadLinksIn(join(unpacked, 'package'))).toEqual([])
})

describe.each(MANAGERS)('$name', (manager) => {
  test.each(names)('installs %s alone', async (name) => {
    const { dir, env } = await install(manager, [name])
    // Under Plug'n'Play, Node 20 cannot `require` an ES module that has imports. docs/install.md says so.
    const importOnly = manager.name === 'Yarn 4' && name === '@match2/unplugin'
    if (LIBRARIES.includes(name)) await runBlocks(dir, examplesIn(PACKAGES[name]), manager.node, env)
    else await loadEntries(dir, name, manager.node, env, importOnly ? ['load.mjs'] : undefined)
  })

  test('installs the libraries together, and they mix', async () => {
    const { dir, env } = await install(manager, LIBRARIES)
    await runBlocks(dir, MIXED, manager.node, env)
  })
})

// pnpm's layout is the strictest that the compiler can read: it finds only what the project itself depends on.
describe('the types', () => {
  test.each(LIBRARIES)("of %s alone check its README, and make a user's declarations", async (name) => {
    const { dir } = await install(PNPM, [name])
    await tryBlocks(dir, examplesIn(PACKAGES[name]))
    await expectEmitted(dir, [name], EXPORTING[name])
  })

  test('of the libraries mix, in programs and in declarations', async () => {
    const { dir } = await install(PNPM, [...LIBRARIES, 'effect@4', 'ts-pattern@5', '@types/node@20'])
    await tryBlocks(dir, MIXED)
    await tryBridges(dir, '@match2/adapters')

    const files = readFiles(join(ROOT, 'checks/library'), /\.ts$/)
    await expectEmitted(dir, LIBRARIES, files['library.ts'])
    const out = join(dir, 'emit/out')
    writeFiles(out, { 'user.ts': files['user.ts'] })
    expect((await compileIn(out, '7', { noEmit: false, types: ['node'] })).output).toBe('')
    await run(out, ['node', 'user.js'])
  })
})

test('both plug-ins work in a new Vite project', async () => {
  const { dir } = await install(PNPM, ['match2', '@match2/unplugin', '@match2/eslint-plugin', 'vite@8', 'eslint@10'])
  writeFiles(dir, APP)
  for (const mode of ['plain', 'production']) {
    await run(dir, ['node', 'node_modules/vite/bin/vite.js', 'build', '--mode', mode])
    expect(readFileSync(join(dir, 'dist/app.mjs'), 'utf8').includes('.with("Ball"')).toBe(mode === 'plain')
    expect(await run(dir, ['node', 'dist/app.mjs'])).toBe('hit')
  }

  const lint = (file) => run(dir, ['node', 'node_modules/eslint/bin/eslint.js', file])
  expect(await lint('main.js')).toBe('')
  await expect(lint('open.js')).rejects.toThrow('@match2/closed-match')
})
