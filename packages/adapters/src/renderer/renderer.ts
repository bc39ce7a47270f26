import { _ } from '@match2/core'
import { type AnyAdapter, contractOf, describeTag, type Source, toSource } from '@match2/core/internal'
import { functionIn, listingOf } from '../listing.js'
import { byAdapter, byKeys, type Finder } from './finder.js'
import { keyOf, type Layers, namesTag, type Render, stacked } from './layers.js'
import { plainTable } from './plain-table.js'
import type { AdapterStart, TreeStart } from './steps.js'
import { walker } from './walk.js'

/**
 * Makes a function that renders a tree of `Node`s, with a handler for each tag or a default under `[_]`. `Base` is a
 * wider type that children are declared with.
 *
 * @example
 * type Formula = { type: 'atom'; name: string } | { type: 'not'; of: Formula }
 *
 * const show = renderer<Formula>().by('type').to<string>({
 *   atom: ({ name }) => name,
 *   not: ({ of }, { render }) => `!${render(of)}`,
 * })
 */
export function renderer<Node, Base = never, Now = 'now'>(): TreeStart<Node, Base, Now>
/**
 * Makes a function that renders a tree of values, with a handler for each tag of an adapter or a default under `[_]`.
 *
 * @example
 * const show = renderer(fromClasses({ Number, Array })).to<string>({
 *   Number: (number) => number.toFixed(1),
 *   Array: (items) => `${items.length} items`,
 * })
 */
export function renderer<Given extends AnyAdapter>(adapter: Given): AdapterStart<Given>
export function renderer(...given: [AnyAdapter] | []): unknown {
  // An adapter that an import cycle has left undefined is a mistake, and no plain tree.
  if (given.length === 0)
    return { ...steps(byKeys('_tag')), by: (source: unknown) => steps(finderFor(toSource(source))) }
  const contract = contractOf(given[0], 'renderer()')
  return steps(byAdapter(contract), contract.tags)
}

/** After `.by(adapter)` no tag is `required`, as the tree's type may rule some out. */
function steps(finder: Finder, required: readonly PropertyKey[] = []): { to(table: unknown): Render } {
  return {
    to(table) {
      const entries = listingOf(plainTable(table, finder.known), 'renderer().to()')
      const layers = stacked(new Map(), entries, finder.known)
      // With no default, the types let no tag of a plain tree be left out. So `undefined` is a mistake, as from an import cycle.
      if (!finder.known && !layers.has(_)) entries.filter(({ tag }) => namesTag(tag)).forEach(functionIn)
      checkComplete(layers, required)
      return walker(finder, layers)
    },
  }
}

function finderFor(source: Source): Finder {
  return typeof source === 'object' && !Array.isArray(source) ? byAdapter(source) : byKeys(source)
}

function checkComplete(layers: Layers, required: readonly PropertyKey[]): void {
  const missing = layers.has(_) ? [] : required.filter((tag) => !layers.has(keyOf(tag)))
  if (missing.length > 0) throw new TypeError(`The renderer has no handler for ${missing.map(describeTag).join(', ')}`)
}
