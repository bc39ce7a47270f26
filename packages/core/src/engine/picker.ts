import type { Callback } from '../cases/callback.js'
import type { Reader } from '../sources/source.js'
import type { Case } from './case.js'
import type { Cell } from './grid.js'
import type { Places } from './places.js'

/** For a cell that holds no handler, or where there is no grid: runs the guards and gives the handler, or throws. */
export type Search = (cell: readonly Case[] | undefined, tags: readonly unknown[], ...values: unknown[]) => Callback

/** Gives the handler for the arguments of a call, or throws. */
type Picker = (...values: unknown[]) => Callback

type Three<Item> = readonly [Item, Item, Item]

/**
 * `anyCount` serves every number of values. The other three spell its loops out, so that they allocate nothing and
 * each value's reader and look-up can be compiled in. That is what keeps them within twice the time of a `switch`.
 */
export function pickerOf(...given: Parameters<typeof anyCount>): Picker {
  return ([one, two, three][given[0].length - 1] ?? anyCount)(...given)
}

function anyCount(
  readers: readonly Reader[],
  places: readonly Places[],
  grid: readonly Cell[] | undefined,
  search: Search,
): Picker {
  return (...values) => {
    const tags = readers.map((read, at) => read(values[at]))
    const cell = grid?.[places.reduce((number, { size, placeOf }, at) => number * size + placeOf(tags[at]), 0)]
    return typeof cell === 'function' ? cell : search(cell, tags, ...values)
  }
}

const one: typeof anyCount = (readers, places, grid, search) => {
  const [read] = readers as Three<Reader>
  const [{ placeOf }] = places as Three<Places>
  return (a, ...extra) => {
    const tag = read(a)
    const cell = grid?.[placeOf(tag)]
    return typeof cell === 'function' ? cell : search(cell, [tag], a, ...extra)
  }
}

const two: typeof anyCount = (readers, places, grid, search) => {
  const [readA, readB] = readers as Three<Reader>
  const [{ placeOf: placeA }, { placeOf: placeB, size: sizeB }] = places as Three<Places>
  return (a, b, ...extra) => {
    const tagA = readA(a)
    const tagB = readB(b)
    const cell = grid?.[placeA(tagA) * sizeB + placeB(tagB)]
    return typeof cell === 'function' ? cell : search(cell, [tagA, tagB], a, b, ...extra)
  }
}

const three: typeof anyCount = (readers, places, grid, search) => {
  const [readA, readB, readC] = readers as Three<Reader>
  const [{ placeOf: placeA }, { placeOf: placeB, size: sizeB }, { placeOf: placeC, size: sizeC }] =
    places as Three<Places>
  return (a, b, c, ...extra) => {
    const tagA = readA(a)
    const tagB = readB(b)
    const tagC = readC(c)
    const cell = grid?.[(placeA(tagA) * sizeB + placeB(tagB)) * sizeC + placeC(tagC)]
    return typeof cell === 'function' ? cell : search(cell, [tagA, tagB, tagC], a, b, c, ...extra)
  }
}
