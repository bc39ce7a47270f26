// A case looks its tag up in an index, which is made once for a union. To try every member would cost the square of their number.
import type { IsGeneric } from '../checker/constraint.js'

type Entry = [tag: unknown, values: unknown]
type KeyedEntry = [tag: string | number, values: unknown]

/**
 * The entries that may have one of some tags: those under such a key, and those whose tag is no key, as `null` or `string`.
 * A look-up by a type parameter would have no constraint, so then it is all of them.
 */
export type Candidates<Entries extends Entry, Tags, Now> = true extends
  | IsGeneric<Tags, Now>
  | IsGeneric<Entries[0], Now>
  ? Entries
  : IfFound<LookUp<Index<Entries>, Tags>, Entries>

type LookUp<In extends AnyIndex, Tags> = In['byTag'][Tags & In['tags']] | In['others']

/** A branded string cannot be looked up, and gives `unknown`. */
type IfFound<Found, Otherwise> = unknown extends Found ? Otherwise : Found

type AnyIndex = { tags: string | number; byTag: Record<string | number, unknown>; others: unknown }

type Index<Entries extends Entry> = {
  tags: Keyed<Entries>[0]
  byTag: { [Each in Keyed<Entries> as Each[0]]: Each }
  others: Exclude<Entries, [Keyed<Entries>[0], unknown]>
}

/** `{}` fits the index signature that a tag such as `string` makes. */
type Keyed<Each extends Entry> = Each extends KeyedEntry ? ({} extends Record<Each[0], never> ? never : Each) : never
