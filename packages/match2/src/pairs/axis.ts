import { _, type Tag } from '@match2/core'
import type { Reading, Selection } from '@match2/core/internal'

/** The place of all the tags that no case names and no adapter lists. */
export const OTHER = 0

/** Numbers the known tags of one side, from 1: first the adapter's, then those that the cases name. */
export interface Axis {
  readonly tags: readonly Tag[]
  readonly size: number
  readonly placeOf: (tag: unknown) => number
}

export function axisOf({ listed = new Set() }: Reading, selections: readonly Selection[]): Axis {
  const named = selections.flatMap((selection) => (selection === _ ? [] : selection))
  const tags = [...new Set([...listed, ...named])] as Tag[]
  return { tags, size: tags.length + 1, placeOf: tags.length <= 4 ? comparing(tags) : hashing(tags) }
}

/** The fastest look-up for up to four tags. A place with no tag gets NaN, which equals nothing. */
function comparing(tags: readonly Tag[]): Axis['placeOf'] {
  const [first, second, third, fourth] = [...tags, ...Array(4).fill(Number.NaN)]
  return (tag) => (tag === first ? 1 : tag === second ? 2 : tag === third ? 3 : tag === fourth ? 4 : OTHER)
}

/**
 * A `Map` knows every tag. In front of it, most string tags have a slot of their own in a small array, which the
 * engine reads with no call and no branch to guess. Tags that would share a slot lose only that shortcut.
 */
function hashing(tags: readonly Tag[]): Axis['placeOf'] {
  const places = new Map<unknown, number>(tags.map((tag, index) => [tag, index + 1]))
  const mask = 127
  const slotTags: string[] = Array(mask + 1).fill('')
  const slotPlaces: number[] = Array(mask + 1).fill(OTHER)
  for (const [tag, place] of places) {
    if (typeof tag !== 'string' || tag.length === 0) continue
    slotTags[sketch(tag) & mask] = tag
    slotPlaces[sketch(tag) & mask] = place
  }

  return (tag) => {
    if (typeof tag === 'string' && tag.length > 0) {
      const slot = sketch(tag) & mask
      if (slotTags[slot] === tag) return slotPlaces[slot] as number
    }
    return places.get(tag) ?? OTHER
  }
}

function sketch(tag: string): number {
  return tag.length * 29 + tag.charCodeAt(0) * 11 + tag.charCodeAt(tag.length - 1)
}
