/** The place of all the tags that have none of their own. */
export const OTHER = 0

/** Numbers some tags of one value from 1, so that they can index an array. */
export interface Places {
  readonly tags: readonly unknown[]
  readonly size: number
  readonly placeOf: (tag: unknown) => number
}

export function placesOf(given: readonly unknown[]): Places {
  const tags = [...new Set(given)]
  return { tags, size: tags.length + 1, placeOf: tags.length <= 4 ? comparing(tags) : hashing(tags) }
}

/**
 * The fastest look-up for up to four tags. All matchers share these lines, and a `===` compares pointers only for as
 * long as it has seen nothing but strings. So strings have a line of their own, which a `null` never reaches.
 */
function comparing(tags: readonly unknown[]): Places['placeOf'] {
  if (tags.length === 0) return () => OTHER
  const [a, b, c, d] = [...tags, ...Array(3).fill(tags[0])]
  return tags.every((tag) => typeof tag === 'string')
    ? (tag) => (typeof tag !== 'string' ? OTHER : tag === a ? 1 : tag === b ? 2 : tag === c ? 3 : tag === d ? 4 : OTHER)
    : (tag) => (tag === a ? 1 : tag === b ? 2 : tag === c ? 3 : tag === d ? 4 : OTHER)
}

/**
 * A `Map` knows every tag. In front of it, most string tags have a slot of their own in a small array, which the
 * processor reads with no call and no branch to guess. Tags that would share a slot lose only that shortcut.
 */
function hashing(tags: readonly unknown[]): Places['placeOf'] {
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
