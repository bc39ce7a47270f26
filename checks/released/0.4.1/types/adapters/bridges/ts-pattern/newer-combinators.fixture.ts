// As combinators.fixture.ts, for what ts-pattern 5.0 lacks or types otherwise.
import { fromPatterns } from '@match2/adapters/ts-pattern'
import fc from 'fast-check'
import { P } from 'ts-pattern'
import { covers, rejects } from './verdict.fixture.js'

const text = fc.string()
const present = fc.anything({ maxDepth: 1 }).filter((value): value is {} => value != null)
const file = text.map((name) => `/${name}.ts` as `/${string}` & `${string}.ts`)
const suffix: string = '.js'
const counts = fc.dictionary(text, fc.integer())
const withSymbol = counts.map((all): Record<string, number> => ({ ...all, [Symbol.iterator]: 1 }))

export const newer = [
  covers(fromPatterns({ It: P.unknown }), present as fc.Arbitrary<unknown>),
  covers(fromPatterns({ It: P.nonNullable }), present),
  rejects(fromPatterns({ It: P.string.length(3) }), text),
  covers(fromPatterns({ It: P.string.startsWith('/').endsWith('.ts') }), file),
  rejects(fromPatterns({ It: P.string.startsWith('/').endsWith(suffix) }), file as fc.Arbitrary<`/${string}`>),
  rejects(fromPatterns({ It: P.string.startsWith(suffix).endsWith('.ts') }), file as fc.Arbitrary<`${string}.ts`>),
  rejects(fromPatterns({ It: P.record(P.string, P.number) }), fc.oneof(counts, withSymbol)),
]
