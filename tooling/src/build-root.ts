// Builds the root package, which is what a git install gets: the three libraries in one, with no dependency.
// npm runs this with the root's own dependencies alone, so it uses neither pnpm nor the packages' builds.
import { rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { bundle, emitDeclarations, entryNames } from './bundle.js'
import { linkCore } from './link-core.js'
import { llmsText } from './manual.js'

rmSync('dist', { recursive: true, force: true })
emitDeclarations('tooling/tsconfig.root.json', 'packages', 'dist/esm', '--declarationMap')
linkCore('dist/esm', 'core/src')

writeFileSync(
  'llms.txt',
  llmsText((name) => (name === 'contributing.md' ? 'CONTRIBUTING.md' : `docs/${name}`)),
)

const entries = ['match2', 'adapters'].flatMap((each) =>
  entryNames(`packages/${each}`).map((name) => `${each}/src/${name}`),
)
await bundle('dist', {
  input: Object.fromEntries(entries.map((entry) => [entry, `packages/${entry}.ts`])),
  external: /^(effect|ts-pattern)/,
  resolve: {
    alias: {
      '@match2/core/internal': resolve('packages/core/src/internal.ts'),
      '@match2/core': resolve('packages/core/src/index.ts'),
    },
  },
})
