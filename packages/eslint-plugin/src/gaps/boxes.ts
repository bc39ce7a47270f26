/** Stands for the tags that only `_` takes: any `string`, or an object in a tag's place. */
export const ANY: unique symbol = Symbol('any')

/** Stands for the values that an adapter does not know, which `untagged` takes. */
export const UNLISTED: unique symbol = Symbol('unlisted')

/** A tag as `===` sees it, `ANY` or `UNLISTED`. A unique symbol is stood for by the checker's object for its type. */
export type Tag = unknown

/** A list of tags for each value. `[['A'], ['X', 'Y']]` holds the gaps `A × X` and `A × Y`. */
export type Box = readonly (readonly Tag[])[]

/** The number of gaps in disjoint boxes. */
export function sizeOf(boxes: readonly Box[]): number {
  return boxes.reduce((sum, box) => sum + box.reduce((product, tags) => product * tags.length, 1), 0)
}

/** A box for each gap in a box. */
export function cellsOf([first, ...rest]: Box): Box[] {
  if (!first) return [[]]
  const tails = cellsOf(rest)
  return first.flatMap((tag) => tails.map((tail) => [[tag], ...tail]))
}

/**
 * The same gaps as few disjoint boxes, with their tags in the order of `all`. Tags of the first value share a box if
 * the same gaps follow them: `[[A], [X]]`, `[[B], [X]]` and `[[C], [X, Y]]` give `[[A, B], [X]]` and `[[C], [X, Y]]`.
 * `ANY` shares no list, as it is written `_`.
 */
export function grouped(boxes: readonly Box[], [first, ...rest]: Box): Box[] {
  if (!first) return boxes.length > 0 ? [[]] : []
  // Tags that are in the same boxes are worked out once, or eight values of ten tags would take 10⁸ steps.
  const alike = groupBy(first, (tag) => boxes.map(([tags]) => Number(tags?.includes(tag))).join(''))
  const tailsOf = new Map<Tag, Box[]>()
  for (const tags of alike) {
    const tails = boxes.filter((box) => box[0]?.includes(tags[0])).map((box) => box.slice(1))
    const merged = tails.length > 0 ? grouped(tails, rest) : []
    for (const tag of tags) tailsOf.set(tag, merged)
  }
  const places = (tail: Box): unknown => tail.map((tags, place) => tags.map((tag) => rest[place]?.indexOf(tag)))
  const rows = groupBy(first, (tag) => (tag === ANY ? '_' : JSON.stringify(tailsOf.get(tag)?.map(places))))
  return rows.flatMap((tags) => tailsOf.get(tags[0])?.map((tail) => [tags, ...tail]) ?? [])
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return [...groups.values()]
}
