import type { Tag } from '@match2/core'
import { _ } from '@match2/core'
import type { Reading, Selection } from '@match2/core/internal'

/** The place of all the tags that no case names and no adapter lists. */
export const OTHER = 0

/** Numbers the known tags of one side, from 1: first the adapter's, then those that the cases name. */
export class Axis {
  readonly tags: readonly Tag[]
  private readonly places: ReadonlyMap<unknown, number>

  constructor({ listed }: Reading, selections: readonly Selection[]) {
    const named = selections.flatMap((selection) => (selection === _ ? [] : selection))
    this.tags = [...new Set([...(listed ?? []), ...named])] as Tag[]
    this.places = new Map(this.tags.map((tag, index) => [tag, index + 1]))
  }

  get size(): number {
    return this.tags.length + 1
  }

  placeOf(tag: unknown): number {
    return this.places.get(tag) ?? OTHER
  }
}
