import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import plugin from '@match2/eslint-plugin'
import { compile } from '@match2/tooling'
import parser from '@typescript-eslint/parser'
import { Linter } from 'eslint'
import { expect, test } from 'vitest'
import manifest from '../package.json' with { type: 'json' }

const required = createRequire(import.meta.url)('@match2/eslint-plugin')

test.each([
  ['import', plugin],
  ['require', required],
])('%s gives the plug-in, whose configs hold that very object', (_way, { meta, configs }) => {
  expect(meta).toMatchObject({ name: manifest.name, version: manifest.version })
  const { recommended, recommendedTypeChecked } = configs
  expect(Object.keys(recommended.rules)).toEqual(['@match2/closed-match'])
  expect(Object.keys(recommendedTypeChecked.rules)).toEqual(['@match2/closed-match', '@match2/missing-cases'])
  // ESLint refuses two objects under one name.
  const own = { plugins: { '@match2': configs === plugin.configs ? plugin : required } }
  expect(new Linter().verify('', [recommended, recommendedTypeChecked, own])).toEqual([])
})

test('both entries give one object, since ESLint refuses two under one name', () => {
  const script = `import('${manifest.name}').then((imported) => console.log(imported.default === require('${manifest.name}')))`
  expect(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' })).toContain('true')
})

test.each(Object.entries(plugin.rules))('%s links to its section of the README', (name, { meta }) => {
  const url = new URL(meta.docs.url)
  expect(url.hash).toBe(`#${name}`)
  expect(readFileSync(url, 'utf8')).toContain(`## \`${name}\``)
})

test('it loads no package at its start, so it runs beside any TypeScript or none', () => {
  const imports = [...readFileSync('dist/cjs/index.js', 'utf8').matchAll(/^\S.* = require\("(.*)"\);$/gm)]
  expect(imports.map(([, name]) => name).sort()).toEqual(['node:fs', 'node:module', 'node:path'])
})

test('without type information, missing-cases asks for it once, and only in a file that has a match', () => {
  const config = [plugin.configs.recommendedTypeChecked, { files: ['*.ts'], languageOptions: { parser } }]
  const lint = (code, name) => new Linter().verify(code, config, name)
  const code = "import { match } from 'match2'\nother.exhaustive()\nmatch(a).exhaustive()\nmatch(b).exhaustive()"
  expect(lint(code, 'a.ts')).toMatchObject([
    { line: 3, message: expect.stringMatching(/without type information.*projectService/) },
  ])
  expect(lint(code, 'a.js')).toEqual([])
  expect(lint(code.replace('match2', 'ts-pattern'), 'a.ts')).toEqual([])
})

test('its types fit a config, in both formats', async () => {
  const config = `import { defineConfig } from 'eslint/config'
    import type { TSESLint } from '@typescript-eslint/utils'
    import match2 from '@match2/eslint-plugin'
    defineConfig(match2.configs.recommended, { plugins: { match2 }, extends: [match2.configs.recommendedTypeChecked] })
    const configs: TSESLint.FlatConfig.ConfigArray = [match2.configs.recommended, { plugins: { match2 } }]`
  const { diagnostics } = await compile({ 'a.mts': config, 'b.cts': config }, '7', { skipLibCheck: true })
  expect(diagnostics).toEqual([])
})
