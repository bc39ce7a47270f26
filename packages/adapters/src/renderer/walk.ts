import { _, NoMatchError } from '@match2/core'
import { describeTag } from '@match2/core/internal'
import { recordErrors } from '../own-errors.js'
import { type Layer, type Layers, type Render, stacked, type Tools } from './layers.js'
import type { Picker } from './picker.js'

/**
 * Makes the renderer for some layers of handlers.
 *
 * Each level of a tree keeps a `render` on the stack, so that calls the handler and does nothing else: all the work is
 * in functions that have returned by then.
 */
export function walker(picker: Picker, layers: Layers): Render {
  const lookUp = picker.lookUp(layers)
  const fallback = layers.get(_)

  function layerFor(value: unknown): Layer {
    const layer = lookUp(value) ?? fallback
    if (!layer) throw own(picker.miss(value))
    return layer
  }

  function layerBelow({ key, below }: Layer, value: unknown): Layer {
    const layer = below ?? (key === _ ? undefined : fallback)
    if (layer) return layer
    const tag = picker.tagOf(value)
    const first = key === _ ? 'default handler' : `handler for ${describeTag(tag)}`
    throw own(new NoMatchError(`next() has nothing left to call: this is the first ${first}.`, [tag]))
  }

  // All that a handler needs is in its closures, so it may call them late, as an async handler does.
  function bound(layer: Layer, value: unknown, context: unknown): () => unknown {
    const forChild = (given: unknown[]) => bound(layerFor(given[0]), given[0], given.length > 1 ? given[1] : context)
    const forNext = () => bound(layerBelow(layer, value), value, context)
    const tools: Tools = { context, render: (...given) => forChild(given)(), next: () => forNext()() }
    return layer.handler.bind(undefined, value, tools)
  }

  const forRoot = (value: unknown, context: unknown) => bound(layerFor(value), value, context)
  const render: Render = (value, context) => forRoot(value, context)()
  const own = recordErrors(render)
  const extend = (table: unknown): Render => walker(picker, stacked(layers, table, 'extend()', picker.known))
  return Object.assign(render, { extend })
}
