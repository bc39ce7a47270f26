import { ANY, type Box, cellsOf, sizeOf, type Tag, UNLISTED } from './boxes.js'
import { withoutLackingKeys } from './lacking.js'
import type { Declared, Gaps } from './read.js'

/** A message shows this many entries, and this many tags of a list. */
const SHOWN = 30

/** The gaps for a message: one by one if they are few, else by lists. */
export function listOf(gaps: Gaps): string {
  const entries = sizeOf(gaps.boxes) <= SHOWN ? gaps.boxes.flatMap(cellsOf) : gaps.boxes
  return shortened(
    entries.map((box) => labelOf(withoutLackingKeys(box, gaps), gaps, SHOWN)),
    SHOWN,
  )
}

/** `Circle × [Rect, Ray]`, with at most `limit` tags to a list. */
export function labelOf(box: Box, { declared }: Gaps, limit: number): string {
  const sides = box.map((tags, place) => {
    const labels = tags.map((tag) => tagLabel(tag, declared[place]?.get(tag)))
    return labels.length === 1 ? labels[0] : `[${shortened(labels, limit)}]`
  })
  return sides.join(' × ')
}

/** A string that could be misread, such as `'1'`, `'null'` or `'a × b'`, is put in quotes. */
export function tagLabel(tag: Tag, declared: Declared | undefined): string {
  if (declared) return [declared.owner?.text, declared.symbol.name].filter(Boolean).join('.')
  if (tag === ANY) return '_'
  if (tag === UNLISTED) return 'a value with no tag'
  if (typeof tag === 'bigint') return `${tag}n`
  if (typeof tag !== 'string') return String(tag)
  return /^(?!(true|false|null|undefined)$)\p{L}[\p{L}\w./:-]*$/u.test(tag) ? tag : JSON.stringify(tag)
}

function shortened(items: readonly string[], limit: number): string {
  const more = items.length - limit
  return [...items.slice(0, limit), ...(more > 0 ? [`and ${more} more`] : [])].join(', ')
}
