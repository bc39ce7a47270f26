// The shared build does not do for a default export: `require` must give the plug-in itself, and its types must say so.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { emitDeclarations } from '@match2/tooling/bundle'
import { withScratch } from '@match2/tooling/scratch'
import { build } from 'rolldown'
import manifest from './package.json' with { type: 'json' }

const declarations = await withScratch({}, async (dir) => {
  emitDeclarations('.', 'src', dir)
  return readFileSync(`${dir}/index.d.ts`, 'utf8')
})

rmSync('dist', { recursive: true, force: true })
await build({
  input: 'src/index.ts',
  platform: 'node',
  transform: { define: { VERSION: JSON.stringify(manifest.version) } },
  output: { format: 'cjs', dir: 'dist/cjs', comments: { jsdoc: false } },
})
// ESLint refuses two objects under one plug-in's name, so both entries give the same one.
mkdirSync('dist/esm')
writeFileSync('dist/esm/index.js', "export { default } from '../cjs/index.js'\n")
writeFileSync('dist/esm/index.d.ts', declarations)
writeFileSync('dist/cjs/index.d.ts', declarations.replace('export default', 'export ='))
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')
