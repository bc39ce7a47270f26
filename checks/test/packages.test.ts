import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { withScratch } from '@match2/tooling'
import { publint } from 'publint'
import { describe, expect, test } from 'vitest'
import { PACKAGES } from '../src/workspace.js'

describe.each(Object.entries(PACKAGES))('%s', { timeout: 120_000 }, (_name, dir) => {
  test('is clean to publint and attw, and ships only what is needed', () =>
    withScratch({}, async (scratch) => {
      const packed = JSON.parse(
        execFileSync('pnpm', ['pack', '--json', '--pack-destination', scratch], { cwd: dir, encoding: 'utf8' }),
      )
      const tarball = join(scratch, readdirSync(scratch)[0])

      const { messages } = await publint({
        pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer },
        strict: true,
      })
      expect(messages).toEqual([])

      const attw = spawnSync('pnpm', ['exec', 'attw', tarball, '--format', 'ascii', '--no-definitely-typed'], {
        encoding: 'utf8',
      })
      expect(attw.stdout).toContain('No problems found')

      const paths = packed.files.map(({ path }) => path)
      expect(paths).toEqual(expect.arrayContaining(['LICENSE', 'README.md']))
      const needed = /^(LICENSE|README\.md|CHANGELOG\.md|(dist\/cjs\/)?package\.json|dist\/.*\.(js|d\.ts))$/
      expect(paths.filter((path) => !needed.test(path) || /test|fixture/.test(path))).toEqual([])
    }))

  test('has no side effects, no third-party dependency and no eval', () => {
    const manifest = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'))
    expect(manifest.sideEffects).toBe(false)
    expect(Object.keys(manifest.dependencies ?? {}).filter((name) => !(name in PACKAGES))).toEqual([])
    const scripts = readdirSync(join(dir, 'dist'), { recursive: true }).filter((name) => name.endsWith('.js'))
    expect(
      scripts.filter((name) => /\beval\(|\bFunction\(|node:/.test(readFileSync(join(dir, 'dist', name), 'utf8'))),
    ).toEqual([])
  })
})
