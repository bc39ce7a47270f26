// An object with no `_tag` has the tag `undefined`. Where no `.by` names that property, a case for it may be a mistake.
import type { Fits, IsNever } from '../checker/checks.js'
import type { Fact, WithRole } from '../facts/fact.js'
import type { Tag } from '../tags/tag.js'

/** The source that `.by` names. `_tag` becomes a path, which tells it from the `_tag` that a match starts with. */
export type Stated<Source> = [Source] extends ['_tag'] ? ['_tag'] : Source

/** The objects without the property, if no member has a tag. The property is then a mistake, and no tag may be named. */
export type Untagged<Facts extends Fact, Source, Known, Bound> =
  IsNever<WithRole<Facts, 'untagged'>> extends true
    ? never
    : [IsNever<FactsWithTag<Exclude<Facts, { role: 'untagged' }>>>, Fits<Source, ['_tag']>] extends [true, false]
      ? WithRole<Facts, 'untagged'>['shape'] | Extract<TakenForAbsent<Source, Known, Bound>, undefined>
      : never

type FactsWithTag<Facts extends Fact> = Facts extends unknown
  ? [Facts['shape']] extends [null | undefined]
    ? never
    : Facts
  : never

/**
 * In `string | string[] | undefined`, a case for `undefined` means "is missing", and would take the array too. This is such
 * a type's objects, with `undefined`, or else `never`. `Bound` is the constraint of its type parameters.
 */
export type TakenForAbsent<Source, Known, Bound> = undefined extends Known
  ? [Source, unknown extends Known ? 'anything' : 'union'] extends ['_tag', 'union']
    ? // biome-ignore lint/suspicious/noConfusingVoidType: it is no object
      IfNoneDeclaresTag<Exclude<Known | Bound, Tag | void>>
    : never
  : never

/** An index signature declares no key. */
type IfNoneDeclaresTag<Objects> = [Objects] extends [never]
  ? never
  : IsNever<Extract<Objects extends unknown ? Required<Objects> : never, { _tag: unknown }>> extends true
    ? Objects | undefined
    : never
