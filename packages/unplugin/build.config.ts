// One ES module build, as the parser has no other. Each entry point also exports itself as 'module.exports', which is
// what Node's `require` returns. That name is marked internal, because TypeScript before 5.6 cannot parse it.
import { rmSync } from 'node:fs'
import { emitDeclarations, entryNames } from '@match2/tooling/bundle'
import { build } from 'rolldown'
import manifest from './package.json' with { type: 'json' }

rmSync('dist', { recursive: true, force: true })
emitDeclarations('.', 'src', 'dist/esm')
await build({
  input: Object.fromEntries([...entryNames('.'), 'pass-loader'].map((name) => [name, `src/${name}.ts`])),
  external: /^(node:|@jridgewell|unplugin|oxc-|magic-string)/,
  platform: 'node',
  transform: { define: { PACKAGE_VERSION: JSON.stringify(manifest.version) } },
  output: { dir: 'dist/esm', chunkFileNames: 'shared-[hash].js', comments: { jsdoc: false } },
})
