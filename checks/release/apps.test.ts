import { cpSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from '@match2/tooling'
import { chromiumPath, launchChromium } from '@match2/tooling/chromium'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { environmentFor, installApps, withServer } from '../src/real-apps.js'
import { run } from '../src/run.js'
import { tempFolder } from '../src/user-project.js'
import { visit } from '../src/visit.js'

const apps = tempFolder()
const SERVE = join(apps, 'common/serve.js')
const bin = (path) => join(apps, 'node_modules', path)

beforeAll(() => installApps(apps))
const browser = await launchChromium()
afterAll(() => browser.close())

const REACT = [
  [null, 'results /posts', 'hooks ["first",0]', 'arguments [1]', 'child "guest"', 'guarded ["fine"]'],
  ['tick', 'ticks 1', 'hooks ["first",1]', 'returned ["px",1]'],
  ['tab', 'results /users', 'arguments [2]', 'styled {"color":"blue"}', 'child "users"', 'guarded "NoMatchError"'],
  ['tick', 'ticks 2', 'returned "guest"'],
  ['tab', 'results /posts'],
]

/** A retry is read only while the net is down, so before that it must run nothing. */
const signals = (up, down) => [
  [null, 'label manage', ...up],
  ['retry', 'label manage'],
  ['role', 'label browse'],
  ['net', 'label wait 10', ...down],
  ['retry', 'label wait 20'],
  ['net', 'label browse', ...up],
]

/** For each app: its steps, and some of its counts after the last. */
const VITE_APPS = {
  // `styled` renders once for each tab and never for a tick, which shows that React Compiler has optimised its parent.
  react: [REACT, { 'search effect': 3, styled: 3 }],
  svelte: [
    signals(
      ['sign go', 'markup open', 'legacy good up', 'worker pong'],
      ['sign stop', 'markup shut', 'legacy bad none'],
    ),
    { label: 5, wait: 2 },
  ],
  vue: [signals(['sign go +', 'markup open'], ['sign stop 1 -', 'markup shut']), { label: 5, sign: 4 }],
  solid: [signals(['sign go'], ['sign stop 1']), { label: 5, render: 3 }],
  // TanStack Router splits a route's file into several modules.
  router: [
    [
      [null, 'ready'],
      ['posts', 'list of posts'],
      ['users', 'list of users'],
      ['other', 'no list of that'],
    ],
    { title: 1, loader: 2 },
  ],
}

async function expectTheSame(visitWith, listings, counts) {
  const plain = await visitWith('absent')
  expect(plain.library).toBeGreaterThan(0)
  expect(plain.snapshots.at(-1).counts).toMatchObject(counts)
  for (const listing of listings) {
    expect(await visitWith(listing), `listed ${listing}`).toEqual({ snapshots: plain.snapshots, library: 0 })
  }
}

describe.each(Object.entries(VITE_APPS))('%s', (name, [steps, counts]) => {
  test.each(['build', 'dev'])("does the same with the plug-in, first or last, in Vite's %s", (mode) => {
    const visitWith = (listing) =>
      withServer(join(apps, name), [SERVE, mode], listing, (url) => visit(browser, url, steps))
    return expectTheSame(visitWith, ['first', 'last'], counts)
  })
})

test('Next, with Turbopack and React Compiler, does the same with the loader', () => {
  const [dir, next] = [join(apps, 'next'), bin('next/dist/bin/next')]
  const steps = [...REACT, ['save', 'save saved by editor']]
  const visitWith = async (listing) => {
    rmSync(join(dir, '.next'), { recursive: true, force: true })
    await run(dir, ['node', next, 'build', '--turbopack'], environmentFor(listing))
    return withServer(dir, [next, 'start', '--hostname=127.0.0.1', '--port=0'], listing, (url) =>
      visit(browser, url, steps),
    )
  }
  return expectTheSame(visitWith, ['first'], VITE_APPS.react[1])
})

test.each([
  [
    'vue',
    'Typed.vue',
    'const sign =',
    'const open = match(1)\n$&',
    /Typed\.vue:8:14: Match not compiled: it does not end/,
  ],
  ['vue', 'App.vue', 'match(link)', 'match(...[link])', /App\.vue: Match not compiled: match\(\) has a spread/],
  [
    'svelte',
    'App.svelte',
    'const session =',
    'const pick = match; pick(1)\n$&',
    /App\.svelte:7:16: Match not compiled: match is used as a value/,
  ],
  [
    'svelte',
    'Legacy.svelte',
    '{match(net)',
    '{match(...[net])',
    /Legacy\.svelte: Match not compiled: match\(\) has a spread/,
  ],
])('a skip in %s fails the build, and names %s', async (name, file, before, after, message) => {
  const dir = join(apps, `skip-${file.replace('.', '-')}`)
  cpSync(join(apps, name), dir, { recursive: true })
  writeFiles(dir, { [file]: readFileSync(join(dir, file), 'utf8').replace(before, after) })
  await expect(run(dir, ['node', bin('vite/bin/vite.js'), 'build'], environmentFor('first'))).rejects.toThrow(message)
})

test.each(['node', 'browser'])(
  'Vitest in %s mode compiles matches, except while it measures coverage',
  async (mode) => {
    const dir = join(apps, 'coverage')
    const vitest = (listing, ...args) =>
      run(dir, ['node', bin('vitest/vitest.mjs'), 'run', `--mode=${mode}`, ...args], {
        ...environmentFor(listing),
        CHROMIUM_PATH: chromiumPath(),
      })
    // This also fills the module cache, which the runs with coverage must not use.
    expect(await vitest('first')).toContain('steps in the library: 0')

    const totals = []
    for (const listing of ['first', 'absent']) {
      await vitest(listing, '--coverage')
      totals.push(JSON.parse(readFileSync(join(dir, 'report/coverage-summary.json'), 'utf8')).total)
    }
    expect(totals[1].branches).toMatchObject({ total: 2, pct: 100 })
    expect(totals[0]).toEqual(totals[1])
  },
)
