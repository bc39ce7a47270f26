import type { Option } from 'effect'
import { _, match2, matcher2 } from 'match2'
import type { Nodes, Parents } from 'mdast'

export interface Difference {
  readonly path: string
  readonly before: unknown
  readonly after: unknown
}

const TEXTS = ['text', 'inlineCode', 'html', 'yaml'] as const
const MARKS = ['break', 'thematicBreak'] as const
const SPANS = ['emphasis', 'strong', 'delete'] as const
const BLOCKS = ['root', 'paragraph', 'blockquote', 'tableRow', 'tableCell'] as const

/** After `.different`, only equal tags are left. A node type that mdast adds would not compile until it has a case. */
export const compare = matcher2<Nodes | undefined, Nodes | undefined, [path: string]>()
  .by('type')
  .returns<Difference[]>()
  .different((a, b, path) => [{ path, before: a?.type, after: b?.type }])
  .with([undefined, ...MARKS], _, () => [])
  .with(TEXTS, _, fields('value'))
  .with('code', _, fields('lang', 'meta', 'value'))
  .with('image', _, fields('url', 'title', 'alt'))
  .with('imageReference', _, fields('identifier', 'alt'))
  .with('definition', _, fields('identifier', 'url', 'title'))
  .with('footnoteReference', _, fields('identifier'))
  .with([...SPANS, ...BLOCKS], _, parent())
  .with('heading', _, parent('depth'))
  .with('list', _, parent('ordered', 'start', 'spread'))
  .with('listItem', _, parent('checked', 'spread'))
  .with('link', _, parent('url', 'title'))
  .with(['linkReference', 'footnoteDefinition'], _, parent('identifier'))
  .with('table', _, parent('align'))
  .exhaustive()

type Comparison<Node> = (a: Node, b: Node, path: string) => Difference[]

function fields<Key extends string>(...keys: Key[]): Comparison<{ type: string } & { [Field in Key]?: unknown }> {
  return (a, b, path) =>
    keys
      .filter((key) => JSON.stringify(a[key]) !== JSON.stringify(b[key]))
      .map((key) => ({ path: `${path} ${a.type}.${key}`, before: a[key], after: b[key] }))
}

function parent<Key extends string = never>(...keys: Key[]): Comparison<Parents & { [Field in Key]?: unknown }> {
  return (a, b, path) => {
    const length = Math.max(a.children.length, b.children.length)
    const below = Array.from({ length }, (_item, at) => compare(a.children[at], b.children[at], `${path}/${at}`))
    return [...fields(...keys)(a, b, path), ...below.flat()]
  }
}

/** Effect's `Option` is a tagged union already. */
export function orderOptions<A>(a: Option.Option<A>, b: Option.Option<A>, order: (a: A, b: A) => number): number {
  return match2(a, b)
    .with('Some', 'Some', (left, right) => order(left.value, right.value))
    .either('None', 'Some', () => -1, { flip: (sign) => -sign })
    .with('None', 'None', () => 0)
    .exhaustive()
}
