import type { Callback } from '../cases/callback.js'
import { readTag, type Source } from '../sources/source.js'
import type { Case } from './case.js'
import type { Cell } from './grid.js'
import type { Places } from './places.js'

/** For a cell that holds no handler: runs the guards and gives the handler, or throws. */
export type Search = (cell: readonly Case[] | undefined, tags: readonly unknown[], ...values: unknown[]) => Callback

/** Gives the handler for the arguments of a call, or throws. */
type Picker = (...values: unknown[]) => Callback

type Three<Item> = readonly [Item, Item, Item]

/**
 * `anyCount` serves every number of values. The other three spell its loops out, so that they allocate nothing and
 * each value's source and look-up can be compiled in. That is what keeps them within twice the time of a `switch`.
 */
export function pickerOf(...given: Parameters<typeof anyCount>): Picker {
  return ([one, two, three][given[0].length - 1] ?? anyCount)(...given)
}

function anyCount(
  sources: readonly Source[],
  places: readonly Places[],
  grid: readonly Cell[] | undefined,
  search: Search,
): Picker {
  return (...values) => {
    const tags = sources.map((source, at) => readTag(values[at], source))
    const cell = grid?.[places.reduce((number, { size, placeOf }, at) => number * size + placeOf(tags[at]), 0)]
    return typeof cell === 'function' ? cell : search(cell, tags, ...values)
  }
}

const one: typeof anyCount = (sources, places, grid, search) => {
  const [source] = sources as Three<Source>
  const [{ placeOf }] = places as Three<Places>
  return (a, ...extra) => {
    const tag = readTag(a, source)
    const cell = grid?.[placeOf(tag)]
    return typeof cell === 'function' ? cell : search(cell, [tag], a, ...extra)
  }
}

const two: typeof anyCount = (sources, places, grid, search) => {
  const [sourceA, sourceB] = sources as Three<Source>
  const [{ placeOf: placeA }, { placeOf: placeB, size: sizeB }] = places as Three<Places>
  return (a, b, ...extra) => {
    const tagA = readTag(a, sourceA)
    const tagB = readTag(b, sourceB)
    const cell = grid?.[placeA(tagA) * sizeB + placeB(tagB)]
    return typeof cell === 'function' ? cell : search(cell, [tagA, tagB], a, b, ...extra)
  }
}

const three: typeof anyCount = (sources, places, grid, search) => {
  const [sourceA, sourceB, sourceC] = sources as Three<Source>
  const [{ placeOf: placeA }, { placeOf: placeB, size: sizeB }, { placeOf: placeC, size: sizeC }] =
    places as Three<Places>
  return (a, b, c, ...extra) => {
    const tagA = readTag(a, sourceA)
    const tagB = readTag(b, sourceB)
    const tagC = readTag(c, sourceC)
    const cell = grid?.[(placeA(tagA) * sizeB + placeB(tagB)) * sizeC + placeC(tagC)]
    return typeof cell === 'function' ? cell : search(cell, [tagA, tagB, tagC], a, b, c, ...extra)
  }
}
