import type { Adapter } from '@match2/core'
import {
  type CompileError,
  type Contract,
  describeTag,
  type IsLiteral,
  type IsSeveral,
  isKey,
  type OfKind,
} from '@match2/core/internal'
import { firstKeyIn } from './first-key.js'

/** The order of the keys decides a value's tag, so each must be known. */
type Checked<Keys extends readonly PropertyKey[]> = {
  [Place in keyof Keys]: [IsLiteral<Keys[Place]>, IsSeveral<Keys[Place]>, Place] extends [true, false, `${number}`]
    ? Spelled<Keys[Place]> extends Spelled<At<Keys, Exclude<keyof Keys & `${number}`, Place>>>
      ? CompileError<'This key is listed twice', Keys[Place]>
      : Keys[Place]
    : CompileError<'Each key must be one known key. Write it in place, or declare it as const'>
}

type At<Keys, Place> = Place extends keyof Keys ? Keys[Place] : never

type Spelled<Key> = Key extends number ? `${Key}` : Key

/**
 * Makes an adapter for a union whose members are told apart by which key is set. A listed string is its own tag. An object's
 * tag is the first listed key that is neither `null` nor `undefined`; or else the first that is `null`; or else the first that it has.
 *
 * @example
 * const show = (result: { data: string; error: null } | { data: null; error: Error }) =>
 *   match(result)
 *     .by(fromKeys('data', 'error'))
 *     .with('data', ({ data }) => data)
 *     .with('error', ({ error }) => error.message)
 *     .exhaustive()
 */
export function fromKeys<const Keys extends readonly [PropertyKey, ...PropertyKey[]]>(
  ...keys: Checked<Keys>
): Adapter<{ [Name in Keys[number]]: Extract<Name, string> | { [Key in Name]: unknown } }, never, {}> &
  OfKind<'keys'> & { readonly '~match2': { readonly '~keys'?: Keys } }
export function fromKeys(...keys: unknown[]): { '~match2': Contract } {
  if (keys.length === 0) throw new TypeError('fromKeys() takes at least one key')
  const seen = new Set<PropertyKey>()
  for (const [at, key] of keys.entries()) {
    if (!isKey(key)) throw new TypeError(`In fromKeys(), argument ${at + 1} is not a string, number or symbol`)
    const name = typeof key === 'number' ? String(key) : key
    if (seen.has(name)) throw new TypeError(`In fromKeys(), ${describeTag(key)} is listed twice`)
    seen.add(name)
  }
  const tags = keys as PropertyKey[]
  return {
    '~match2': {
      tags,
      indexOf: firstKeyIn(tags),
      '~advice': () => 'It has none of the listed keys. List its key, or add a case for untagged.',
    },
  }
}
