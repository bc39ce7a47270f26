import { _, NoMatchError, untagged } from '@match2/core'
import { describeTag, recordErrors } from '@match2/core/internal'
import { listingOf } from '../listing.js'
import type { Finder } from './finder.js'
import { type GivenTools, type Layer, type Layers, type Render, sharing, stacked } from './layers.js'

/**
 * Makes the renderer for some layers of handlers.
 *
 * Each level of a tree keeps a `render` on the stack, so the size of its frame limits the depth. It only calls the
 * handler, and leaves the rest to functions that have returned by then.
 */
export function walker(finder: Finder, layers: Layers): Render {
  const lookUp = finder.lookUp(layers)
  const fallback = layers.get(_)
  // `prepare` leaves the handler here, to be called at once. Returning it too would need more of the frame.
  let handler: Layer['handler']

  function layerFor(value: unknown): Layer {
    const layer = lookUp(value) ?? fallback
    if (!layer) throw own(finder.miss(value))
    return layer
  }

  function layerBelow({ key, below }: Layer, value: unknown): Layer {
    const layer = below ?? (key === _ ? undefined : fallback)
    if (layer) return layer
    const tag = finder.tagOf(value)
    const first = key === _ ? 'default handler' : `handler for ${key === untagged ? '[untagged]' : describeTag(tag)}`
    throw own(new NoMatchError(`next() has nothing left to call: this is the first ${first}.`, [tag]))
  }

  // All that a handler needs is in its closures, so it may call them late, as an async handler does.
  function prepare(layer: Layer, value: unknown, context: unknown): GivenTools {
    handler = layer.handler
    return {
      context,
      render: (...given) => {
        const tools = prepareChild(given, context)
        return handler(given[0], tools)
      },
      next: () => {
        const tools = prepare(layerBelow(layer, value), value, context)
        return handler(value, tools)
      },
    }
  }

  const prepareFor = (value: unknown, context: unknown): GivenTools => prepare(layerFor(value), value, context)
  // `children.map(render)` passes an index and the array, and means no new context.
  const prepareChild = (given: unknown[], context: unknown): GivenTools =>
    prepareFor(given[0], given.length === 2 ? given[1] : context)

  const render: Render = (value, context) => {
    const tools = prepareFor(value, context)
    return handler(value, tools)
  }
  const own = recordErrors(render)
  // It goes by the first argument, as `themes.map(base.extend)` passes a second.
  const extend = (given: unknown, shared?: unknown): Render => {
    if (typeof given !== 'object') throw new TypeError('extend() takes a table, or a list of tags and a handler')
    const entries = Array.isArray(given) ? sharing(given, shared) : listingOf(given, 'extend()')
    return walker(finder, stacked(layers, entries, finder.known))
  }
  return Object.assign(render, { extend })
}
