import { _, NoMatchError } from '@match2/core'
import { describeTag, recordErrors } from '@match2/core/internal'
import type { Finder } from './finder.js'
import { type Layer, type Layers, type Render, stacked, type Tools } from './layers.js'

/** The tools that all the nodes rendered with one context share. */
type Scope = Omit<Tools, 'next'>

/** A handler with its arguments. A bound function takes no room on the stack, as a closure around the call would. */
type Bound = () => unknown

/**
 * Makes the renderer for some layers of handlers.
 *
 * Each level of a tree keeps a `render` on the stack, so its size limits the depth. It only calls a `Bound`, and all
 * its variables are in functions that have returned by then.
 */
export function walker(finder: Finder, layers: Layers): Render {
  const lookUp = finder.lookUp(layers)
  const fallback = layers.get(_)

  function layerFor(value: unknown): Layer {
    const layer = lookUp(value) ?? fallback
    if (!layer) throw own(finder.miss(value))
    return layer
  }

  function boundBelow({ key, below }: Layer, value: unknown, scope: Scope): Bound {
    const layer = below ?? (key === _ ? undefined : fallback)
    if (layer) return bound(layer, value, scope)
    const tag = finder.tagOf(value)
    const first = key === _ ? 'default handler' : `handler for ${describeTag(tag)}`
    throw own(new NoMatchError(`next() has nothing left to call: this is the first ${first}.`, [tag]))
  }

  // All that a handler needs is in its closures, so it may call them late, as an async handler does.
  function bound(layer: Layer, value: unknown, scope: Scope): Bound {
    const next = () => boundBelow(layer, value, scope)()
    return layer.handler.bind(undefined, value, { context: scope.context, render: scope.render, next })
  }

  function scopeOf(context: unknown): Scope {
    const forChild = (given: unknown[]) =>
      bound(layerFor(given[0]), given[0], given.length > 1 ? scopeOf(given[1]) : scope)
    const scope: Scope = { context, render: (...given) => forChild(given)() }
    return scope
  }

  const forRoot = (value: unknown, context: unknown) => bound(layerFor(value), value, scopeOf(context))
  const render: Render = (value, context) => forRoot(value, context)()
  const own = recordErrors(render)
  const extend = (table: unknown): Render => walker(finder, stacked(layers, table, 'extend()', finder.known))
  return Object.assign(render, { extend })
}
