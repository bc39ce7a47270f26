import type { TagsOf } from '../facts/adapter-types.js'
import { type AnyAdapter, contractOf } from '../sources/adapter.js'

/**
 * The tags of an adapter, in order.
 *
 * @example
 * tagsOf(Shape) // ['Circle', 'Rect', 'Empty']
 */
export function tagsOf<Given extends AnyAdapter>(adapter: Given): TagsOf<Given>[] {
  return [...contractOf(adapter, 'tagsOf()').tags] as TagsOf<Given>[]
}
