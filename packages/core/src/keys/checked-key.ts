import type { CompileError } from '../errors/compile-error.js'
import type { CheckedSource, Suits } from '../sides/checked-source.js'
import type { AnyAdapter } from '../sources/adapter.js'
import type { IsLiteral, IsSeveral } from '../tags/raw.js'

/** The type of one of several parameters of `.by`: the key itself, or what is wrong with it. */
export type CheckedKey<Key, Value> = [KeyRefusal<Key>] extends [never] ? CheckedSource<Key, [Value]> : KeyRefusal<Key>

/** Whether all of a list of keys compile. */
export type KeysSuit<Keys extends unknown[], Value> = {
  [Place in keyof Keys]: [KeyRefusal<Keys[Place]>] extends [never] ? Suits<Keys[Place], [Value]> : false
}[number] extends true
  ? true
  : false

/** Which tags go together depends on which paths share a link, so each must be known exactly. */
type KeyRefusal<Key> = 0 extends 1 & Key
  ? Inexact
  : [Key] extends [AnyAdapter]
    ? CompileError<'Several keys must be properties or paths. An adapter must be the only source'>
    : true extends IsInexact<Key> | ([Key] extends [readonly unknown[]] ? InexactLinks<Key> : false)
      ? Inexact
      : never

type Inexact = CompileError<'Each of several keys must be one known key. Write it in place, or declare it as const'>

type IsInexact<Key> = [IsSeveral<Key>, IsLiteral<Key>] extends [false, true] ? false : true

type InexactLinks<Keys extends readonly unknown[]> = { [Place in keyof Keys]: IsInexact<Keys[Place]> }[number]

/** The keys after the second. They are no optional parameters, which would take `undefined`. */
export type LaterKeys<Keys extends unknown[], Value> = {
  [Place in keyof Keys]: Place extends '0' | '1' | '2' | '3' | '4' | '5'
    ? CheckedKey<Keys[Place], Value>
    : Keys[Place] & CompileError<'.by() takes up to 8 keys'>
}

/** The later keys where a call gives each a type argument: `WrittenKeys<['c', never, …]>` is `['c']`. */
export type WrittenKeys<Keys> = Keys extends [infer Key, ...infer Later]
  ? [Key] extends [never]
    ? []
    : [Key, ...WrittenKeys<Later>]
  : []
