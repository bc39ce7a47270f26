import { readerOf, type Source } from '../sources/source.js'
import { UNLISTED } from '../tags/untagged.js'
import type { Places } from './places.js'

/** How a built matcher gets from one value to its place: `placeOf(read(value))`. */
export interface Lane {
  readonly read: (value: unknown) => unknown
  readonly placeOf: (reading: unknown) => number
  /** The tag that a reading stands for. */
  readonly tagOf: (reading: unknown) => unknown
  readonly size: number
  /** Where a reading is an index: the place of each. */
  readonly places?: readonly number[]
}

/** A property's reading is the tag. An adapter's is the tag's index, which leads to the place with no search. */
export function laneOf(source: Source, { placeOf, size }: Places): Lane {
  if (typeof source !== 'object' || Array.isArray(source) || source.key !== undefined) {
    return { read: readerOf(source), placeOf, tagOf: (tag) => tag, size }
  }
  const tagOf = (index: unknown): unknown => (index == null ? index : (source.tags[index as number] ?? UNLISTED))
  const places = source.tags.map(placeOf)
  return {
    read: (value) => (value == null ? value : source.indexOf(value)),
    placeOf: (index) =>
      typeof index === 'number' && index >= 0 && index < places.length
        ? (places[index] as number)
        : placeOf(tagOf(index)),
    tagOf,
    size,
    places,
  }
}
