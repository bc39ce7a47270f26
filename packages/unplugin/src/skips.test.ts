import { join } from 'node:path'
import { withScratch } from '@match2/tooling'
import { expect, test } from 'vitest'
import { compile } from './compile.js'
import { compiledWhole, IMPORT, load } from './run.fixture.js'
import { transform } from './transform.js'

/** The warnings for a file, once another compiler has made `code` of it. */
const warningsFor = (name, written, code, onSkip = 'warn') =>
  withScratch({ [name]: written }, async (dir) => {
    const warnings = []
    transform(
      code,
      `${join(dir, name)}?query&lang.js`,
      { onSkip, runsFirst: false },
      { warn: (text) => warnings.push(text) },
    )
    return warnings.map((text) => text.slice(dir.length + 1))
  })

const OPEN = 'Match not compiled: it does not end in .exhaustive() or .otherwise() in the same expression'

test('a skip has its place in the file as it was written', async () => {
  const written = `${IMPORT}type A = 1\nconst a: A = match(1), b = match(2)`
  expect(await warningsFor('a.ts', written, `${IMPORT}const a = match(1), b = match(2)`)).toEqual([
    `a.ts:3:14: ${OPEN}`,
    `a.ts:3:28: ${OPEN}`,
  ])
})

test("a skip in a component's script has its place, and one in its markup names the file", async () => {
  const written = `<template>
  <p :title="match(a).otherwise(() => ({}))">a match (or not)</p>
  {{ show(match(a).with('}', f), 1) }}
</template>
<script setup lang="ts" generic="T extends Array<1>">
${IMPORT}const open = match(...all)
</script>`
  expect(
    await warningsFor('A.vue', written, `${IMPORT}match(...all); show(match(a).with('}', f)); expose({ match })`),
  ).toEqual(['A.vue:7:14: Match not compiled: match() has a spread argument', `A.vue: ${OPEN}`])
})

test("an unclosed match in an Astro page's script has its place", async () => {
  const script = `${IMPORT}match(1).with(1, f)`
  expect(await warningsFor('a.astro', `---\nconst a = 1\n---\n<script>\n${script}</script>`, script)).toEqual([
    `a.astro:6:1: ${OPEN}`,
  ])
})

test.each(['warn', 'error'])(
  'under %s, a skip that another compiler causes is a warning with no line',
  async (onSkip) => {
    const code = `const { match } = require('match2'); match(1).otherwise(f)`
    expect(await warningsFor('a.js', `${IMPORT}match(1).otherwise(f)`, code, onSkip)).toEqual([
      'a.js: Match not compiled: after another compiler has rewritten it, require() is not followed, only import',
    ])
  },
)

test('a file that only exports the library again has no skip as CommonJS', async () => {
  expect(await warningsFor('a.js', `export * from 'match2'`, `__exportStar(require('match2'), exports)`)).toEqual([])
})

test.each([
  'let M = require("match2"); M = other',
  'const M = require("match2"); M.match = other',
  'const M = require("match2"); const { match } = M',
  'if (ready) var M = require("match2")',
])('a require that may hide a match, or may not give the library, is a skip: %s', (line) => {
  expect(compile(`${line}; M.match(1).otherwise(f)`, 'a.js')).toEqual({
    skips: [expect.objectContaining({ reason: 'require() is not followed, only import' })],
  })
})

test.each(['ngInject', 'use step', 'use server', 'use no memo'])(
  'the directive %j is no reason to skip',
  (directive) => {
    const code = `${IMPORT}function f(x) { '${directive}'; return match(x).otherwise(() => 2) }; export const result = f(1)`
    expect(load(compiledWhole(code)).result).toBe(2)
  },
)

test.each([
  [
    'a Vue build',
    `import { unref as u } from 'vue'; export const result = u(match)(1).with(u(_), () => 2).exhaustive()`,
  ],
  [
    "Vue's dev server",
    `function _sfc_render(a, b, c, $setup) { return $setup.match(1).with($setup._, () => 2).exhaustive() }
    export const result = _sfc_render(0, 0, 0, M); import * as M from 'match2'`,
  ],
  [
    'Fast Refresh',
    `const $RefreshSig$ = () => (given) => given; var _s = $RefreshSig$()
    export const result = _s(_s(match(1).with(1, _s(() => 2, 'a')), 'a'), 'b').exhaustive()`,
  ],
])('a match is no skip in the form that %s gives it', (_tool, code) => {
  expect(load(compiledWhole(IMPORT + code), { vue: { unref: (value) => value } }).result).toBe(2)
})
