import { type AnyAdapter, contractOf } from '../sources/adapter.js'
import type { TagsOf } from '../sources/adapter-types.js'

/**
 * The tags of an adapter, in order.
 *
 * @example
 * tagsOf(Shape) // ['Circle', 'Rect', 'Empty']
 */
export function tagsOf<Given extends AnyAdapter>(adapter: Given): TagsOf<Given>[] {
  return [...contractOf(adapter, 'tagsOf()').tags] as TagsOf<Given>[]
}
