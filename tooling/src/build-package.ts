// Builds the package in the current folder.
import { rmSync } from 'node:fs'
import { bundle, emitDeclarations, entryNames } from './bundle.js'

rmSync('dist', { recursive: true, force: true })
emitDeclarations('.', 'src', 'dist/esm', '--declarationMap')
await bundle('dist', {
  input: Object.fromEntries(entryNames('.').map((name) => [name, `src/${name}.ts`])),
  external: /^(@match2\/|effect|ts-pattern)/,
})
