// Each of these spellings has a conditional wait for a type parameter, unless the types see to it.
import { _, is, match, partition, union } from '@match2/core'

type Value = { _tag: 'a'; type: 'a'; x: number } | { _tag: 'b'; type: 'b'; y: number }
const Values = union<Value>().of('a', 'b')

export const extracted = <Kind extends Value['type']>(value: Extract<Value, { type: Kind }>) =>
  match(value)
    .by('type')
    .with('a', ({ x }) => x)
    .with('b', ({ y }) => y)
    .exhaustive()

export const intersected = <More>(value: Value & More) =>
  match(value)
    .by('_tag')
    .with('a', ({ x }) => x)
    .with('b', ({ y }) => y)
    .exhaustive()

export const present = <Given extends Value | undefined>(value: NonNullable<Given>) =>
  match(value)
    .by('_tag')
    .with('a', ({ x }) => x)
    .with('b', ({ y }) => y)
    .exhaustive()

export const guarded = <More>(value: Value & More) =>
  is(Values, ['a', 'b'])(value) &&
  match(value)
    .with('a', ({ x }) => x)
    .with('b', ({ y }) => y)
    .exhaustive()

// Several keys may be given as type arguments.
declare const value: Value
match(value)
  .by<'type', 'x'>('type', 'x')
  .with(_, _, () => 0)
  .exhaustive()
match(value)
  .by<'type', '_tag', 'x'>('type', '_tag', 'x')
  .with('a', 'a', _, ({ x }) => x)
  .with('b', _, _, () => 0)
  .exhaustive()

// An adapter typed `any` is not checked.
partition(JSON.parse(''), [value])

// `void` may hide a tag that a union lacks.
// biome-ignore lint/suspicious/noConfusingVoidType: it is what is tested
declare const unset: { _tag: 'a' | 'b' | void }
match(unset)
  .by(Values)
  .with(['a', 'b'], () => 0)
  .with(_, () => 1)
  .exhaustive()

// A list of any symbols is not taken to hold `untagged`.
declare const marked: { _tag: symbol } | undefined
declare const marks: symbol[]
match(marked)
  .with(marks, ({ _tag }) => _tag)
  .otherwise(() => 0)
