import { recordErrors, toCallback } from '@match2/core/internal'
import { toListedClass } from '../classes/listed-class.js'
import { type Definition, type Pair, rank, type UntypedMethod } from './definition.js'
import { Definitions } from './definitions.js'
import { type Call, dispatcher } from './dispatcher.js'
import { sidesOf } from './lineage.js'
import type { Multimethod } from './types.js'

interface UntypedOptions {
  readonly replace?: boolean
  readonly flip?: unknown
}

/**
 * Makes a function of two values. Any module can add definitions, and the most specific one runs.
 *
 * @example
 * const add = multimethod<number | Date, number, number>()
 *   .define(Number, Number, (a, b) => a + b)
 *   .define(Date, Number, (date, ms) => date.getTime() + ms)
 */
export function multimethod<A, B, Result>(): Multimethod<A, B, Result> {
  const definitions = new Definitions()
  let dispatch: Call | undefined

  const method: Call = (a, b) => {
    dispatch ??= dispatcher(definitions.all(), own)
    return dispatch(a, b)
  }
  const own = recordErrors(method)

  function changed(): Call {
    dispatch = undefined
    return method
  }

  return Object.assign(method, {
    define(left: unknown, right: unknown, handler: unknown, options?: UntypedOptions): Call {
      definitions.add([{ ...toPair(left, right, 'define()'), handler: toCallback(handler) }], options?.replace === true)
      return changed()
    },

    either(left: unknown, right: unknown, handler: unknown, options?: UntypedOptions): Call {
      const straight = { ...toPair(left, right, 'either()'), handler: toCallback(handler) }
      const swapped = mirror(straight, options?.flip)
      const oneClass = straight.left.prototype === straight.right.prototype
      definitions.add(oneClass ? [straight] : [straight, swapped], options?.replace === true)
      return changed()
    },

    remove(left: unknown, right: unknown): Call {
      definitions.remove(toPair(left, right, 'remove()'))
      return changed()
    },

    audit: (lefts: unknown, rights: unknown = lefts) => audit(definitions.all(), lefts, rights),
  }) as never
}

function toPair(left: unknown, right: unknown, caller: string): Pair {
  return {
    left: toListedClass(left, `In ${caller}, the left class`),
    right: toListedClass(right, `In ${caller}, the right class`),
  }
}

function mirror(straight: Definition, flipGiven: unknown): Definition {
  const flip = flipGiven === undefined ? (result: unknown) => result : toCallback(flipGiven)
  const { handler: inOrder } = straight
  // The handler thinks in its own order, so the result of `next` is flipped on its way in too.
  const handler: UntypedMethod = (a, b, next) => flip(inOrder(b, a, () => flip(next())))
  return { left: straight.right, right: straight.left, handler, mirrors: straight }
}

function audit(definitions: readonly Definition[], lefts: unknown, rights: unknown): Record<string, unknown[][]> {
  if (!Array.isArray(lefts) || !Array.isArray(rights)) throw new TypeError('audit() takes a list of classes')
  const [leftSide, rightSide] = sidesOf(definitions)
  const missing: unknown[][] = []
  const ambiguous: unknown[][] = []
  for (const left of lefts) {
    for (const right of rights) {
      const pair = toPair(left, right, 'audit()')
      const { order, tie } = rank(
        definitions,
        leftSide.above(pair.left.prototype),
        rightSide.above(pair.right.prototype),
      )
      if (order.length === 0) (tie ? ambiguous : missing).push([left, right])
    }
  }
  return { missing, ambiguous }
}
