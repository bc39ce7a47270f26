import { execFileSync } from 'node:child_process'
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, type InputOptions } from 'rolldown'
import { manifestIn } from './packages.js'
import { tscPath } from './tsc-path.js'

/** A package's entry points, by the name of their source file: `./effect` is `effect`, and `.` is `index`. */
export function entryNames(packageDir: string): string[] {
  return Object.keys(manifestIn(packageDir).exports)
    .filter((path) => path !== './package.json')
    .map((path) => (path === '.' ? 'index' : path.slice(2)))
}

export function emitDeclarations(project: string, rootDir: string, outDir: string, ...flags: string[]): void {
  const emit = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--rootDir', rootDir, '--outDir', outDir]
  execFileSync(process.execPath, [tscPath('7'), '-p', project, ...emit, ...flags], { stdio: 'inherit' })
}

/**
 * Adds the code to the declarations in `dist/esm`, and makes `dist/cjs` to match. Each format has its own
 * declarations, so that a bridge sees the same build of its peer as the code that imports it.
 */
export async function bundle(dist: string, options: InputOptions): Promise<void> {
  cpSync(join(dist, 'esm'), join(dist, 'cjs'), { recursive: true })
  writeFileSync(join(dist, 'cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n')
  for (const format of ['esm', 'cjs'] as const) {
    const output = { format, dir: join(dist, format), chunkFileNames: 'shared-[hash].js', comments: { jsdoc: false } }
    await build({ ...options, platform: 'neutral', output })
  }
}
