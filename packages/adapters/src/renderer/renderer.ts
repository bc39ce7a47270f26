import { NoMatchError, type Tag } from '@match2/core'
import {
  type AnyAdapter,
  type Contract,
  type CoveredBy,
  contractOf,
  describeTag,
  indexIn,
  unlisted,
  type VariantsOf,
} from '@match2/core/internal'
import { functionIn, listingOf } from '../listing.js'
import { recordErrors } from '../own-errors.js'
import type { Handlers, Renderer } from './types.js'

type Render = (value: unknown, ...context: unknown[]) => unknown

type RenderHandler = (value: unknown, tools: { render: Render; context: unknown; next: () => unknown }) => unknown

/** A tag's handler, over those that it replaced. */
interface Layer {
  readonly tag: Tag
  readonly handler: RenderHandler
  readonly below: Layer | undefined
}

type To<Variants, Input> = {
  /** Gives each tag its handler. `Result` is what they return. */
  to<Result>(handlers: Handlers<Variants, Input, Result, []>): Renderer<Variants, Input, Result, []>
  /** Gives each tag its handler. `Context` is the renderer's second argument, which handlers get too. */
  to<Result, Context>(
    handlers: Handlers<Variants, Input, Result, [context: Context]>,
  ): Renderer<Variants, Input, Result, [context: Context]>
}

/**
 * Makes a function that renders a tree of values, with one handler for each tag of an adapter.
 *
 * @example
 * const show = renderer(fromClasses({ Number, Array })).to<string>({
 *   Number: (number) => number.toFixed(1),
 *   Array: (items) => `${items.length} items`,
 * })
 */
export function renderer<Given extends AnyAdapter>(adapter: Given): To<VariantsOf<Given>, CoveredBy<Given>> {
  const contract = contractOf(adapter, 'renderer()')
  function to(handlers: unknown): Render {
    const layers = stacked(contract, [], handlers, 'renderer().to()')
    const missing = contract.tags.filter((_tag, index) => !layers[index])
    if (missing.length > 0)
      throw new TypeError(`The renderer has no handler for ${missing.map(describeTag).join(', ')}`)
    return build(contract, layers)
  }
  return { to } as never
}

function stacked(contract: Contract, below: readonly Layer[], handlers: unknown, caller: string): Layer[] {
  const places = new Map(contract.tags.map((tag, index) => [typeof tag === 'number' ? String(tag) : tag, index]))
  const layers = [...below]
  for (const listed of listingOf(handlers, caller)) {
    const index = places.get(listed.tag)
    if (index === undefined) throw new TypeError(`${listed.place} is not a tag of the adapter`)
    layers[index] = { tag: contract.tags[index], handler: functionIn(listed), below: below[index] }
  }
  return layers
}

function build(contract: Contract, layers: readonly Layer[]): Render {
  function layerFor(value: unknown): Layer {
    const layer = layers[indexIn(contract, value)]
    if (!layer) throw own(unlisted('The renderer', contract, value))
    return layer
  }

  // All that a handler needs is in its closures, so it may call them late, as an async handler does.
  function run({ tag, handler, below }: Layer, value: unknown, context: unknown): unknown {
    return handler(value, {
      context,
      render: (child, ...other) => run(layerFor(child), child, other.length > 0 ? other[0] : context),
      next: () => {
        if (below) return run(below, value, context)
        const message = `next() has nothing left to call: this is the first handler for ${describeTag(tag)}.`
        throw own(new NoMatchError(message, [tag]))
      },
    })
  }

  const render: Render = (value, context) => run(layerFor(value), value, context)
  const own = recordErrors(render)
  const extend = (handlers: unknown): Render => build(contract, stacked(contract, layers, handlers, 'extend()'))
  return Object.assign(render, { extend })
}
