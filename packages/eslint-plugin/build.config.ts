// The shared build does not do for a default export: `require` must give the plug-in itself, and its types must say so.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { emitDeclarations } from '@match2/tooling/bundle'
import { withScratch } from '@match2/tooling/scratch'
import { build } from 'rolldown'
import manifest from './package.json' with { type: 'json' }

const declarations = await withScratch({}, async (dir) => {
  emitDeclarations('.', 'src', dir)
  return readFileSync(`${dir}/index.d.ts`, 'utf8')
})

rmSync('dist', { recursive: true, force: true })
for (const format of ['esm', 'cjs'] as const) {
  await build({
    input: 'src/index.ts',
    platform: 'node',
    transform: { define: { VERSION: JSON.stringify(manifest.version) } },
    output: { format, dir: `dist/${format}`, comments: { jsdoc: false } },
  })
}
writeFileSync('dist/esm/index.d.ts', declarations)
writeFileSync('dist/cjs/index.d.ts', declarations.replace('export default', 'export ='))
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')
