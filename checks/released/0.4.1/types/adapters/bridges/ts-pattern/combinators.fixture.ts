// The compiler checks each verdict, and combinators.test.ts then runs the values. All of it is in ts-pattern 5.0.
import { fromPatterns } from '@match2/adapters/ts-pattern'
import fc from 'fast-check'
import { P } from 'ts-pattern'
import { covers, doubted, rejects } from './verdict.fixture.js'

const text = fc.string()
const number = fc.oneof(fc.double(), fc.integer({ min: -9, max: 9 }), fc.constant(Number.NaN as number))
const bigint = fc.bigInt()
const scalar = fc.oneof(text, number)
const anything: fc.Arbitrary<unknown> = fc.anything({ maxDepth: 0 }).filter((value) => value != null)
const withN = fc.record({ n: number })
const maybeN = fc.record({ n: fc.option(number, { nil: undefined }) }, { requiredKeys: [] })
const maybeText = fc.record({ s: fc.option(text, { nil: undefined }) }, { requiredKeys: [] })
const dates = fc.date()
const just = <const Value>(value: Value) => fc.constant<Value>(value)
const setOf = <Item>(items: fc.Arbitrary<Item>) => fc.array(items).map((list) => new Set(list))
const mapOf = <Key, Item>(keys: fc.Arbitrary<Key>, items: fc.Arbitrary<Item>) =>
  fc.array(fc.tuple(keys, items)).map((entries) => new Map(entries))

const large = P.number.gt(100)
const isPoint = (value: unknown): value is { n: number } => typeof (value as { n?: unknown }).n === 'number'
const flag = Date.now() > 0
const prefix: string = '/api'
const path: `/${string}` = '/api'
const oneA: 'a'[] = ['a']
const custom: P.unstable_Matchable<string> = { [P.matcher]: () => ({ match: (value) => ({ matched: value === '' }) }) }

export const simple = [
  covers(fromPatterns({ It: P.any }), anything),
  covers(fromPatterns({ It: P._ }), anything),
  covers(fromPatterns({ It: P.string }), text),
  covers(fromPatterns({ It: P.number }), number),
  covers(fromPatterns({ It: P.bigint }), bigint),
  covers(fromPatterns({ It: P.boolean }), fc.boolean()),
  covers(fromPatterns({ It: P.symbol }), text.map(Symbol)),
  covers(fromPatterns({ It: { a: P.nullish } }), fc.record({ a: fc.constantFrom(null, undefined) })),
  covers(fromPatterns({ It: P.instanceOf(Date) }), dates),
  covers(fromPatterns({ It: P.instanceOf(Array) }), fc.array(anything)),
  covers(fromPatterns({ It: P.instanceOf(Set) }), setOf(anything)),
  covers(fromPatterns({ It: P.instanceOf(Map) }), mapOf(anything, anything)),
  covers(fromPatterns({ It: P.when(isPoint) }), withN),
  rejects(fromPatterns({ It: P.when((value) => Boolean(value)) }), anything),
  rejects(fromPatterns({ It: P.not(P.string) }), anything),
  rejects(fromPatterns({ It: custom }), anything as fc.Arbitrary<P.infer<typeof custom>>),
]

export const plain = [
  covers(fromPatterns({ It: 'a' }), just('a')),
  covers(
    fromPatterns({ It: { a: 1, b: null, c: true } }),
    just({ a: 1, b: null, c: true }).map((all) => ({ ...all })),
  ),
  covers(fromPatterns({ It: { deep: { n: P.number } } }), fc.record({ deep: withN })),
  covers(fromPatterns({ It: [P.string, P.number] }), fc.tuple(text, number)),
  rejects(fromPatterns({ It: { deep: { n: large } } }), fc.record({ deep: withN })),
  rejects(fromPatterns({ It: [P.string, large] }), fc.tuple(text, number)),
  rejects(fromPatterns({ It: prefix }), text),
  rejects(fromPatterns({ It: { a: flag } }), fc.record({ a: fc.boolean() })),
  rejects(fromPatterns({ It: { a: 1 as unknown } }), fc.record({ a: anything })),
  rejects(fromPatterns({ It: { a: oneA } }), fc.record({ a: fc.array(just('a')) })),
  rejects(fromPatterns({ It: flag ? P.string : P.number }), scalar),
  rejects(fromPatterns({ It: { a: flag ? P.string : P.number } }), fc.record({ a: scalar })),
  rejects(fromPatterns({ It: P.array(flag ? P.string : P.number) }), fc.array(scalar)),
]

export const comparisons = [
  rejects(fromPatterns({ It: P.number.between(1, 2) }), number),
  rejects(fromPatterns({ It: P.number.lt(1) }), number),
  rejects(fromPatterns({ It: P.number.gt(1) }), number),
  rejects(fromPatterns({ It: P.number.lte(1) }), number),
  rejects(fromPatterns({ It: P.number.gte(1) }), number),
  rejects(fromPatterns({ It: P.number.int() }), number),
  rejects(fromPatterns({ It: P.number.finite() }), number),
  rejects(fromPatterns({ It: P.number.positive() }), number),
  rejects(fromPatterns({ It: P.number.negative() }), number),
  rejects(fromPatterns({ It: P.bigint.between(1n, 2n) }), bigint),
  rejects(fromPatterns({ It: P.bigint.lt(1n) }), bigint),
  rejects(fromPatterns({ It: P.bigint.gt(1n) }), bigint),
  rejects(fromPatterns({ It: P.bigint.lte(1n) }), bigint),
  rejects(fromPatterns({ It: P.bigint.gte(1n) }), bigint),
  rejects(fromPatterns({ It: P.bigint.positive() }), bigint),
  rejects(fromPatterns({ It: P.bigint.negative() }), bigint),
]

const started = text.map((rest) => `/${rest}` as const)
const ended = text.map((rest) => `${rest}.ts` as const)
export const strings = [
  covers(fromPatterns({ It: P.string.startsWith('/') }), started),
  covers(fromPatterns({ It: P.string.endsWith('.ts') }), ended),
  rejects(fromPatterns({ It: P.string.startsWith(prefix) }), text),
  rejects(fromPatterns({ It: P.string.endsWith(prefix) }), text),
  rejects(fromPatterns({ It: P.string.startsWith(path) }), started as fc.Arbitrary<`/${string}${string}`>),
  rejects(fromPatterns({ It: P.string.endsWith(path) }), started as fc.Arbitrary<`${string}/${string}`>),
  rejects(
    fromPatterns({ It: P.string.startsWith(flag ? 'a' : '/') }),
    started as fc.Arbitrary<`${'a' | '/'}${string}`>,
  ),
  rejects(fromPatterns({ It: P.string.startsWith('/').minLength(3) }), started),
  rejects(fromPatterns({ It: P.string.minLength(3) }), text),
  rejects(fromPatterns({ It: P.string.maxLength(3) }), text),
  rejects(fromPatterns({ It: P.string.includes('a') }), text),
  rejects(fromPatterns({ It: P.string.regex(/a/) }), text),
]

const headed = fc.tuple(text, fc.array(number)).map(([head, rest]): [string, ...number[]] => [head, ...rest])
const tailed = fc.tuple(fc.array(anything), text, number).map(([rest, ...tail]) => [...rest, ...tail] as Tailed)
type Tailed = [...unknown[], string, number]
const tail = [...P.array(P.any), P.string, P.number] as const
export const collections = [
  covers(fromPatterns({ It: P.array() }), fc.array(anything)),
  covers(fromPatterns({ It: P.array(P.string) }), fc.array(text)),
  rejects(fromPatterns({ It: P.array(large) }), fc.array(number)),
  covers(fromPatterns({ It: P.set() }), setOf(anything)),
  covers(fromPatterns({ It: P.set(P.string) }), setOf(text)),
  rejects(fromPatterns({ It: P.set(large) }), setOf(number)),
  covers(fromPatterns({ It: P.map() }), mapOf(anything, anything)),
  covers(fromPatterns({ It: P.map(P.string, P.number) }), mapOf(text, number)),
  rejects(fromPatterns({ It: P.map(P.string, large) }), mapOf(text, number)),
  rejects(fromPatterns({ It: P.map(large, P.string) }), mapOf(number, text)),
  covers(fromPatterns({ It: { a: [...P.array(P.string)] } }), fc.record({ a: fc.array(text) })),
  covers(fromPatterns({ It: [P.string, ...P.array(P.number)] }), headed),
  covers(fromPatterns({ It: [P.string, ...P.array(P.number).select()] }), headed),
  rejects(fromPatterns({ It: [P.string, ...P.array(large)] }), headed),
  covers(fromPatterns({ It: [...P.array(P.any), P.string, P.number] }), tailed),
  rejects(fromPatterns({ It: [...P.array(P.any), P.string, large] }), tailed),
  covers(fromPatterns({ It: { list: P.array(tail), s: P.string } }), fc.record({ list: fc.array(tailed), s: text })),
  covers(
    fromPatterns({ It: { it: P.optional(tail) } }),
    fc.record({ it: fc.option(tailed, { nil: undefined }) }, { requiredKeys: [] }),
  ),
  covers(
    fromPatterns({ It: P.union(P.set(tail), P.map(P.string, tail)) }),
    fc.oneof(setOf(tailed), mapOf(text, tailed)),
  ),
  covers(fromPatterns({ It: P.intersection(P.select(tail), P.any) }), tailed),
]

const pair = fc.record({ n: number, s: text })
export const combined = [
  covers(fromPatterns({ It: { n: P.optional(P.number) } }), maybeN),
  covers(fromPatterns({ It: { s: P.string.optional() } }), maybeText),
  rejects(fromPatterns({ It: { n: P.optional(large) } }), maybeN),
  rejects(fromPatterns({ It: { n: large.optional() } }), maybeN),
  covers(fromPatterns({ It: P.union(P.string, P.number) }), scalar),
  covers(fromPatterns({ It: P.union(P.when(isPoint), 'a') }), fc.oneof(withN, just('a'))),
  covers(fromPatterns({ It: P.string.or(P.number) }), scalar),
  covers(fromPatterns({ It: P.instanceOf(Date).or(P.number) }), fc.oneof(dates, number)),
  rejects(fromPatterns({ It: P.union(P.string, large) }), scalar),
  rejects(fromPatterns({ It: large.or(P.string) }), scalar),
  covers(fromPatterns({ It: P.intersection({ n: P.number }, { s: P.string }) }), pair),
  covers(fromPatterns({ It: P.any.and(P.number) }), number),
  rejects(fromPatterns({ It: P.intersection({ n: large }, { s: P.string }) }), pair),
  rejects(fromPatterns({ It: P.number.and(large) }), number),
  covers(fromPatterns({ It: P.select() }), anything),
  covers(fromPatterns({ It: P.select('name') }), anything),
  covers(fromPatterns({ It: P.select('name', P.number) }), number),
  covers(fromPatterns({ It: P.number.select() }), number),
  rejects(fromPatterns({ It: P.select(large) }), number),
  rejects(fromPatterns({ It: large.select('name') }), number),
]

export const shapes = [
  covers(
    fromPatterns({ It: P.shape({ kind: 'a', at: P.instanceOf(Date) }) }),
    fc.record({ kind: just('a'), at: dates }),
  ),
  doubted(fromPatterns({ It: P.shape({ n: P.number }) }), withN),
  rejects(fromPatterns({ It: P.shape({ n: large }) }), withN),
  rejects(fromPatterns({ It: P.shape({ n: large }).select() }), withN),
  rejects(fromPatterns({ It: P.shape({ n: large }).or(P.string) }), fc.oneof(withN, text)),
  rejects(fromPatterns({ It: P.shape({ a: P.when((a) => Boolean(a)) }) }), fc.record({ a: anything })),
  rejects(fromPatterns({ It: P.shape(large) }), number),
  rejects(fromPatterns({ It: P.shape([P.string, large]) }), fc.tuple(text, number)),
  rejects(fromPatterns({ It: P.shape(P.array(large)) }), fc.array(number)),
  rejects(fromPatterns({ It: P.shape(P.set(large)) }), setOf(number)),
  rejects(fromPatterns({ It: P.shape(P.map(P.string, large)) }), mapOf(text, number)),
]
