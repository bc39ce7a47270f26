import { type CompilerVersion, readFiles, typeTests } from '@match2/tooling'
import type { Release } from './peers.js'

/** The type tests that hold only for some releases of a peer. */
const ONLY_ON: Record<string, RegExp> = {
  'from-schemas.test-d.ts': /^(?!3\.\d\.)/,
  'checks-on-3.test-d.ts': /^3\.\d\d/,
  'checks-on-4.test-d.ts': /^4\./,
  'either.test-d.ts': /^3\./,
  'result.test-d.ts': /^4\./,
  'newer-combinators.fixture.ts': /^(?!5\.0\.)/,
  'where.test-d.ts': /^(?!5\.0\.)/,
}

/** Adds a bridge's type tests, with one release in its peer's place. */
export function bridgeTypeTests({ peer, version, types }: Release, compilers: readonly CompilerVersion[]): void {
  const all = Object.entries(readFiles('src', new RegExp(`^(animals|bridges/${peer}/.*)\\.(test-d|fixture)\\.ts$`)))
  const paths = { [peer]: [types], [`${peer}/*`]: [types.replace('index.d.ts', '*.d.ts')] }
  for (const compiler of compilers) {
    const files = all.filter(([path]) => {
      const name = path.split('/').at(-1)
      // TypeScript 5.4 does not type a callback inside a pattern.
      return (ONLY_ON[name]?.test(version) ?? true) && !(compiler === '5.4' && name === 'where.test-d.ts')
    })
    const options = { skipLibCheck: true, lib: ['esnext', 'dom'], paths }
    typeTests(`the bridge to ${peer} ${version} holds`, Object.fromEntries(files), [compiler], options)
  }
}
