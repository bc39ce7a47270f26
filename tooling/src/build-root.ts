// Builds the root package, which is what a git install gets: all three packages in one, with no dependency.
// npm runs this with the root's own dependencies alone, so it uses neither pnpm nor the packages' builds.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, posix, resolve, sep } from 'node:path'
import { bundle, emitDeclarations, entryNames } from './bundle.js'

const CORE = { '@match2/core/internal': 'core/src/internal', '@match2/core': 'core/src/index' }

rmSync('dist', { recursive: true, force: true })
emitDeclarations('tooling/tsconfig.root.json', 'packages', 'dist/esm')

for (const name of readdirSync('dist/esm', { recursive: true, encoding: 'utf8' })) {
  if (!name.endsWith('.d.ts')) continue
  const file = join('dist/esm', name)
  const folder = posix.dirname(name.replaceAll(sep, '/'))
  const relative = Object.entries(CORE).reduce(
    (text, [from, to]) => text.replaceAll(`'${from}'`, `'./${posix.relative(folder, to)}.js'`),
    readFileSync(file, 'utf8'),
  )
  writeFileSync(file, relative)
}

const entries = ['match2', 'adapters'].flatMap((each) =>
  entryNames(`packages/${each}`).map((name) => `${each}/src/${name}`),
)
await bundle('dist', {
  input: Object.fromEntries(entries.map((entry) => [entry, `packages/${entry}.ts`])),
  external: /^(effect|ts-pattern)/,
  resolve: {
    alias: Object.fromEntries(Object.entries(CORE).map(([from, to]) => [from, resolve(`packages/${to}.ts`)])),
  },
})
