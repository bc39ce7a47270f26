import { execSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { linkCore } from './link-core.js'
import { manifestIn } from './packages.js'
import { writeFiles } from './scratch.js'

/** `@match2/core` is in `match2-core.tgz`. */
export function tarballOf(name: string): string {
  return `${name.replace('@', '').replace('/', '-')}.tgz`
}

/**
 * Packs a built package into the folder `to`, so that it installs without a registry that has ours. One that depends on
 * core gets a copy among its own files, because Yarn 1 and Bun ask the registry even for `bundleDependencies`.
 */
export function packAlone(dir: string, to: string): string {
  const { scripts: _scripts, devDependencies: _devDependencies, ...manifest } = manifestIn(dir)
  const { '@match2/core': core, ...dependencies } = manifest.dependencies ?? {}
  const tarball = join(to, tarballOf(manifest.name))
  const stage = mkdtempSync(join(tmpdir(), 'match2-tarball-'))
  try {
    // A package has no changelog until its first version.
    const parts = ['LICENSE', 'README.md', ...manifest.files].filter(
      (part) => !part.startsWith('!') && (part !== 'CHANGELOG.md' || existsSync(join(dir, part))),
    )
    for (const part of parts) cpSync(join(dir, part), join(stage, part), { recursive: true })
    for (const format of core ? ['dist/esm', 'dist/cjs'] : []) {
      cpSync(join(dir, '../core', format), join(stage, format, 'core'), { recursive: true })
      linkCore(join(stage, format), 'core')
    }
    // The maps of the copy's declarations lead here, as they lie one folder deeper than in core.
    if (core) cpSync(join(dir, '../core/src'), join(stage, 'dist/src'), { recursive: true })
    writeFiles(stage, { 'package.json': JSON.stringify({ ...manifest, dependencies }, null, 2) })
    execSync('pnpm pack --out packed.tgz', { cwd: stage })
    cpSync(join(stage, 'packed.tgz'), tarball)
    return tarball
  } finally {
    rmSync(stage, { recursive: true, force: true })
  }
}
