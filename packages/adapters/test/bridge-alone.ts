import { execFileSync } from 'node:child_process'
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { type CompilerVersion, compileIn, withInstalled } from '@match2/tooling'
import { expect } from 'vitest'
import type { Release } from './peers.js'

const PROGRAMS = {
  'ts-pattern': `
    import { fromPatterns, where } from '@match2/adapters/ts-pattern'
    import { P } from 'ts-pattern'
    export const Sizes = fromPatterns({ Large: P.number.gt(9), Point: { x: P.number }, Last: [...P.array(), 1, 2] })
    export const guard = where(P.number, P.string)
    export const onlyLargeIsLoose: NonNullable<(typeof Sizes)['~match2']['types']>['loose'] extends 'Large' ? 1 : 0 = 1`,
  effect: `
    import { toEffect } from '@match2/adapters/effect'
    import { Effect } from 'effect'
    export const run = toEffect((n: number) => Effect.succeed(n))
    export const one: number = Effect.runSync(run(1))
    export const lift = <Run extends () => Effect.Effect<unknown>>(given: Run) => toEffect(given)`,
}

const WITH_SCHEMAS = `
  import { fromSchemas } from '@match2/adapters/effect'
  import { Schema } from 'effect'
  export const Ids = fromSchemas({ Name: Schema.String, Count: Schema.Int, Rest: Schema.Any })`

/** Compiles and runs `main.ts`, checks that its declarations name only what a user can import, and gives its output. */
export async function emitAndRun(dir: string, compiler: CompilerVersion, options: object): Promise<string> {
  const { output } = await compileIn(dir, compiler, { noEmit: false, declaration: true, outDir: 'out', ...options })
  expect(output).toBe('')
  expect(readFileSync(join(dir, 'out/main.d.ts'), 'utf8')).not.toMatch(/\bany\b|@match2\/core|node_modules/)
  return execFileSync(process.execPath, ['out/main.js'], { cwd: dir, encoding: 'utf8' })
}

/** Tries a bridge in a project that has one release of its peer, and nothing else. */
export function tryBridge({ peer, version, dir: peerDir }: Release, compiler: CompilerVersion, options = {}) {
  const program = PROGRAMS[peer] + (peer === 'effect' && !/^3\.\d\./.test(version) ? WITH_SCHEMAS : '')
  return withInstalled('@match2/adapters', [], { 'main.ts': program }, (dir) => {
    symlinkSync(peerDir, join(dir, 'node_modules', peer), 'junction')
    return emitAndRun(dir, compiler, { skipLibCheck: true, ...options })
  })
}
