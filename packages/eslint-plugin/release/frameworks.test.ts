// Applies the suggestions in components, under the configs of the manual, then checks, builds and runs the result.
import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { promisify } from 'node:util'
import { withScratch, writeFiles } from '@match2/tooling'
import { expect, test } from 'vitest'
import { applied } from '../test/project.js'

const manual = readFileSync('../../docs/lint-plugin.md', 'utf8')
const [CONFIG, VUE_CONFIG] = [...manual.matchAll(/```js\n(\/\/ eslint\.config\.js\n[^`]*)```/g)].map(([, code]) => code)

const compilerOptions = {
  strict: true,
  target: 'es2022',
  module: 'preserve',
  jsx: 'react-jsx',
  types: [],
  noEmit: true,
  skipLibCheck: true,
  verbatimModuleSyntax: true,
  paths: { '@shop/*': ['./shop/*'] },
}

const SHARED = {
  'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
  'shop/size.ts': "export enum Size { Small = 's' }",
  'shop/order.ts': "import type { Size } from './size'\nexport type Order = { _tag: Size } | { _tag: 'Gift' }",
  'src/prefix.ts':
    "import { matcher } from 'match2'\nexport const prefix = matcher<string>().with('hi', () => 'hello')",
}

const vite = (imports = '', plugins = '') => `import { resolve } from 'node:path'
  ${imports}
  export default { plugins: [${plugins}], resolve: { alias: { '@shop': resolve('shop') } } }`

/** Renders a case that was there, and then each that was written. */
const main = (imports, html) => `${imports}
  const html = async (props) => ${html}
  const known = { word: 'hi', order: { _tag: 'Gift' } }
  for (const props of [known, { ...known, word: 'other' }, { ...known, order: { _tag: 's' } }])
    console.log(await html(props).then((text) => text.replace(/<.*?>/g, '').trim(), (error) => error.message))`

const WORD = "match(word).with('hi', () => 'hello').exhaustive()"
const ORDER = "match(order).with('Gift', () => 'gift').exhaustive()"
const UNCLOSED = "match(word).with('hi', () => 1)"

const APPS = [
  {
    name: 'React',
    check: ['tsc'],
    files: {
      'eslint.config.js': CONFIG,
      'vite.config.js': vite(),
      'main.js': main(
        `import { createElement } from 'react'
        import { renderToString } from 'react-dom/server'
        import { App } from './src/App'`,
        'renderToString(createElement(App, props))',
      ),
      'src/App.tsx': `import type { Order } from '@shop/order'
import { match } from 'match2'

export function App({ word, order }: { word: string; order: Order }) {
  const greeting = ${WORD}
  return (
    <p onBlur={() => ${UNCLOSED}}>
      {greeting} {${ORDER}}
    </p>
  )
}
`,
    },
    parts: { 'src/App.tsx': ["import { _, match } from 'match2'\nimport { Size } from '@shop/size'\n"] },
  },
  {
    name: 'Vue',
    check: ['vue-tsc'],
    files: {
      'eslint.config.js': VUE_CONFIG,
      'vite.config.js': vite("import vue from '@vitejs/plugin-vue'", 'vue()'),
      'main.js': main(
        `import { createSSRApp } from 'vue'
        import { renderToString } from 'vue/server-renderer'
        import App from './src/App.vue'`,
        'renderToString(createSSRApp(App, props))',
      ),
      'src/App.vue': `<template>
  <p>{{ greeting }} {{ label }}</p>
</template>

<script setup lang="ts">
import type { Order } from '@shop/order'
import { match } from 'match2'
import { computed } from 'vue'

const { word, order } = defineProps<{ word: string; order: Order }>()
const greeting = computed(() => ${WORD})
const label = ${ORDER}
;[1].forEach(() => ${UNCLOSED})
</script>
`,
      'src/Two.vue': `<script lang="ts">
import { prefix } from './prefix'
export const greet = prefix.exhaustive()
</script>

<script setup lang="ts">
const { word } = defineProps<{ word: string }>()
</script>

<template>{{ greet(word) }}</template>
`,
    },
    parts: {
      'src/App.vue': ["import { _, match } from 'match2'\n", "'vue'\nimport { Size } from '@shop/size'\n"],
      'src/Two.vue': ["'./prefix'\nimport { _ } from 'match2'\n"],
    },
  },
  {
    name: 'Svelte',
    check: ['svelte-check', '--tsconfig', 'tsconfig.json'],
    files: {
      'eslint.config.js': VUE_CONFIG.replaceAll('vue', 'svelte'),
      'vite.config.js': vite("import { svelte } from '@sveltejs/vite-plugin-svelte'", 'svelte()'),
      'svelte.config.js': 'export default {}',
      'main.js': main(
        "import { render } from 'svelte/server'\nimport App from './src/App.svelte'",
        'render(App, { props }).body',
      ),
      'src/App.svelte': `<script lang="ts">
\timport type { Order } from '@shop/order';
\timport { match } from 'match2';

\tconst { word, order }: { word: string; order: Order } = $props();
\tconst greeting = $derived(${WORD});
</script>

<button onblur={() => { ${UNCLOSED} }}>
\t{greeting} {${ORDER}}
</button>
`,
      'src/Two.svelte': `<script module lang="ts">
  import { prefix } from './prefix'
  export const greet = prefix.exhaustive()
</script>

<script lang="ts">
  const { word }: { word: string } = $props()
</script>

{greet(word)}
`,
      'src/Lazy.svelte': `<script lang="ts">
  const load = () => import('./prefix').then(({ prefix }) => prefix.exhaustive())
</script>

{#await load() then greet}{greet('hi')}{/await}
`,
    },
    parts: {
      'src/App.svelte': ["\timport { _, match } from 'match2';\n\timport { Size } from '@shop/size';\n"],
      'src/Two.svelte': ["'./prefix'\n  import { _ } from 'match2'\n"],
      'src/Lazy.svelte': ['<script lang="ts">\n  import { _ } from \'match2\'\n  const'],
    },
  },
]

const exec = promisify(execFile)

function run(cwd, [command, ...args]) {
  return exec(command, args, { cwd }).then(
    ({ stdout }) => stdout,
    ({ message, stdout }) => Promise.reject(new Error(message + stdout)),
  )
}

async function lint(cwd, ...args) {
  const { stdout, stderr } = await exec('eslint', ['--format=json', ...args], { cwd }).catch((failure) => failure)
  expect(stderr).toBe('')
  const reports = JSON.parse(stdout).filter(({ messages }) => messages.length > 0)
  return reports.map(({ filePath, messages }) => ({ name: relative(cwd, filePath), messages }))
}

/** Applies one suggestion a file and lints again, as a user of an editor does. */
async function applyAll(cwd) {
  const rules = []
  for (let reports = await lint(cwd, 'src'); reports.length > 0; reports = await lint(cwd, 'src')) {
    for (const { name, messages } of reports) {
      const [first] = messages
      expect(first).toHaveProperty('suggestions')
      rules.push(first.ruleId)
      writeFiles(cwd, { [name]: applied(readFileSync(join(cwd, name), 'utf8'), [first], 0) })
    }
    expect(rules.length).toBeLessThan(10)
  }
  return rules
}

test.each(APPS)('$name: the suggestions compile and run', ({ files, check, parts }) =>
  withScratch({ ...SHARED, ...files }, async (cwd) => {
    await expect(run(cwd, check)).rejects.toThrow('Cases are missing')
    expect(await applyAll(cwd)).toContain('@match2/closed-match')
    for (const [name, texts] of Object.entries(parts))
      for (const text of texts) expect(readFileSync(join(cwd, name), 'utf8')).toContain(text)

    await run(cwd, check)
    await run(cwd, ['vite', 'build', '--ssr', 'main.js'])
    expect(await run(cwd, ['node', 'dist/main.js'])).toBe(
      'hello gift\nNot implemented: _\nNot implemented: Size.Small\n',
    )
  }),
)

test("beside typescript-eslint's own config, a file outside src stops nothing", () => {
  const files = {
    'eslint.config.js': CONFIG.replace('export default [', '$&...tseslint.configs.recommended,'),
    'scripts/other.ts': 'declare const other: { exhaustive(): void }\nother.exhaustive()',
    'scripts/ours.ts': "import { match } from 'match2'\nmatch(1).exhaustive()\nmatch(2).exhaustive()",
    'src/gap.ts': "import { match } from 'match2'\nmatch(true).exhaustive()",
  }
  return withScratch({ ...SHARED, ...files }, async (cwd) => {
    expect(await lint(cwd, '.')).toMatchObject([
      { name: 'scripts/ours.ts', messages: [{ messageId: 'untyped' }] },
      { name: 'src/gap.ts', messages: [{ messageId: 'missing' }] },
    ])
  })
})

test('the README gives the config that is tested here', () => {
  expect(readFileSync('README.md', 'utf8')).toContain(CONFIG)
})
