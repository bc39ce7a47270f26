// Several paths are followed together, as a tree, so that a union on the way is split once for all of them.
import type { OrConstraint } from '../checker/constraint.js'
import type { Path } from '../facts/properties/property-facts.js'
import type { ToNumber } from '../tags/raw.js'
import type { Tag } from '../tags/tag.js'

/** For each key of a match, what is left of its path from some link on, or `null` if it does not lead through that link. */
export type Paths = (Path | null)[]

/** The paths from one property on: `PathsUnder<[['tag'], ['value', 'tag']], 'value'>` is `[null, ['tag']]`. */
export type PathsUnder<From extends Paths, Key> = {
  [Place in keyof From]: From[Place] extends readonly [Key, ...infer Rest extends Path] ? Rest : null
}

/** The places of the paths of some kind: `PlacesOf<[null, ['tag'], []]>` is `1 | 2`. */
export type PlacesOf<From extends Paths, Kind = Path> = {
  [Place in keyof From]: From[Place] extends Kind ? ToNumber<Place> : never
}[number]

/** `FirstPlace<[null, ['tag'], []]>` is `1`. */
export type FirstPlace<From, Passed extends null[] = []> = From extends [null, ...infer Later]
  ? FirstPlace<Later, [...Passed, null]>
  : Passed['length']

/** The properties that the paths begin with, each once: `[['a'], ['b', 'x'], ['b', 'y']]` gives `['a', 'b']`. */
export type FirstKeys<From, Found extends unknown[] = []> = From extends [infer One, ...infer Later]
  ? FirstKeys<Later, One extends readonly [infer Key, ...unknown[]] ? WithKey<Found, Key> : Found>
  : Found

/** Those that two paths or more begin with: `['b']` for the same paths. */
export type SharedKeys<From, Found extends unknown[] = []> = From extends [infer One, ...infer Later]
  ? SharedKeys<
      Later,
      One extends readonly [infer Key extends FirstKeys<Later>[number], ...unknown[]] ? WithKey<Found, Key> : Found
    >
  : Found

type WithKey<Keys extends unknown[], Key> = Key extends Keys[number] ? Keys : [...Keys, Key]

/** A primitive is its own tag under every key, so all its paths end at once. */
export type PathsFrom<Member, From extends Paths> = [Member] extends [Tag] ? { [Place in keyof From]: [] } : From

/** What reading a path may give: `ReadPath<{ meta?: { kind: 'a' } }, ['meta', 'kind']>` is `'a' | undefined`. */
export type ReadPath<Link, Keys> = Keys extends readonly []
  ? Link
  : Keys extends readonly [infer Key, ...infer Rest]
    ? ReadPath<ReadKey<Link, Key>, Rest>
    : Link

/** An index signature promises no key, so an item of an array may be missing. `{}` and `object` may have any key. */
export type ReadKey<Link, Key> = unknown extends Link
  ? Link
  : Link extends unknown
    ? Key extends keyof Link
      ? OrConstraint<Link[Key], Key> | (Link extends { [Name in Key]: unknown } ? never : undefined)
      : undefined | (Link extends null | undefined ? never : keyof Link extends never ? object : never)
    : never
