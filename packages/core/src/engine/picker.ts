import type { Callback } from '../cases/callback.js'
import { isObject } from '../tags/tag.js'
import type { Case } from './case.js'
import type { CaseIndex } from './case-index.js'
import type { Cell } from './grid.js'
import type { Lane } from './lane.js'

/** For a cell that holds no handler, or where there is no grid: runs the guards and gives the handler, or throws. */
export type Search = (cell: readonly Case[] | undefined, readings: readonly unknown[], ...values: unknown[]) => Callback

/** Gives the handler for the arguments of a call, or throws. */
export type Picker = (...values: unknown[]) => Callback

type Three<Item> = readonly [Item, Item, Item]

type TwoOrMore<Item> = [Item, Item, ...Item[]]

/** Whether the sources are one for each value, or all keys of the first. */
export type Over = 'values' | 'keys'

/** `lanes` has an item for each source. */
type PickerMaker = (
  lanes: readonly Lane[],
  index: CaseIndex,
  grid: readonly Cell[] | undefined,
  search: Search,
  over: Over,
) => Picker

/**
 * `anyCount` serves every number of sources. The others spell its loop out, so that each source's reader and look-up can
 * be compiled in. That is what keeps them within twice the time of a `switch`.
 */
export const pickerOf: PickerMaker = (lanes, index, grid, search, over) => {
  const single = lanes[0]?.places ? oneByIndex : one
  const spelledOut = over === 'keys' ? [undefined, upToFour, upToFour, upToFour] : [single, two, three, upToFour]
  const make = (grid || lanes.length < 3 ? spelledOut[lanes.length - 1] : undefined) ?? anyCount
  return make(lanes, index, grid, search, over)
}

/** `values[at]` would make the engine build the array of arguments, which it otherwise leaves out. */
function nth(
  at: number,
  a?: unknown,
  b?: unknown,
  c?: unknown,
  d?: unknown,
  e?: unknown,
  f?: unknown,
  g?: unknown,
  h?: unknown,
): unknown {
  if (at < 4) return at < 2 ? (at === 0 ? a : b) : at === 2 ? c : d
  return at < 6 ? (at === 4 ? e : f) : at === 6 ? g : h
}

/** Takes the place of an object that was read as a tag, which may be payload and must not be kept. */
const SOME_OBJECT = {}

/**
 * It allocates nothing, since each call borrows the same two arrays. A getter or a guard that calls the matcher again
 * finds them gone, and makes its own.
 */
const anyCount: PickerMaker = (lanes, index, grid, search, over) => {
  let idle: { readonly tags: unknown[]; readonly places: number[] } | undefined
  return (...values) => {
    const borrowed = idle ?? { tags: [], places: [] }
    idle = undefined
    const { tags, places } = borrowed
    let number = 0
    for (let at = 0; at < lanes.length; at++) {
      const { read, size, placeOf } = lanes[at] as Lane
      const tag = read(nth(over === 'keys' ? 0 : at, ...values))
      const place = placeOf(tag)
      tags[at] = isObject(tag) ? SOME_OBJECT : tag
      if (grid) number = number * size + place
      else places[at] = place
    }
    const cell = grid ? grid[number] : index.handlerAt(places)
    const handler = typeof cell === 'function' ? cell : search(cell, tags, ...values)
    idle = borrowed
    return handler
  }
}

const one: PickerMaker = (lanes, _index, grid, search) => {
  const [{ read, placeOf }] = lanes as Three<Lane>
  return (a, ...extra) => {
    const tag = read(a)
    const cell = grid?.[placeOf(tag)]
    return typeof cell === 'function' ? cell : search(cell, [tag], a, ...extra)
  }
}

/** One value by an adapter, whose index leads straight to the handler. */
const oneByIndex: PickerMaker = (lanes, _index, grid, search) => {
  const [{ read, placeOf, places = [] }] = lanes as Three<Lane>
  const handlers = places.map((place) => grid?.[place]).map((cell) => (typeof cell === 'function' ? cell : undefined))
  return (a, ...extra) => {
    const at = read(a)
    const handler = typeof at === 'number' && at >= 0 ? handlers[at] : undefined
    if (handler !== undefined) return handler
    const cell = grid?.[placeOf(at)]
    return typeof cell === 'function' ? cell : search(cell, [at], a, ...extra)
  }
}

const two: PickerMaker = (lanes, _index, grid, search) => {
  const [{ read: readA, placeOf: placeA }, { read: readB, placeOf: placeB, size: sizeB }] = lanes as Three<Lane>
  return (a, b, ...extra) => {
    const tagA = readA(a)
    const tagB = readB(b)
    const cell = grid?.[placeA(tagA) * sizeB + placeB(tagB)]
    return typeof cell === 'function' ? cell : search(cell, [tagA, tagB], a, b, ...extra)
  }
}

const three: PickerMaker = (lanes, _index, grid, search) => {
  const [readA, readB, readC] = lanes.map(({ read }) => read) as [...Three<Lane['read']>]
  const [{ placeOf: placeA }, { placeOf: placeB, size: sizeB }, { placeOf: placeC, size: sizeC }] = lanes as Three<Lane>
  return (a, b, c, ...extra) => {
    const tagA = readA(a)
    const tagB = readB(b)
    const tagC = readC(c)
    const cell = grid?.[(placeA(tagA) * sizeB + placeB(tagB)) * sizeC + placeC(tagC)]
    return typeof cell === 'function' ? cell : search(cell, [tagA, tagB, tagC], a, b, c, ...extra)
  }
}

/** Four values, or two to four keys. */
const upToFour: PickerMaker = (lanes, _index, grid, search, over) => {
  const [readA, readB, readC, readD] = lanes.map(({ read }) => read) as TwoOrMore<Lane['read']>
  const [placeA, placeB, placeC, placeD] = lanes.map(({ placeOf }) => placeOf) as TwoOrMore<Lane['placeOf']>
  const [, sizeB = 1, sizeC = 1, sizeD = 1] = lanes.map(({ size }) => size)
  const ofOne = over === 'keys'
  return (...values) => {
    const a = values[0]
    const tagA = readA(a)
    const tagB = readB(ofOne ? a : values[1])
    const tagC = readC?.(ofOne ? a : values[2])
    const tagD = readD?.(ofOne ? a : values[3])
    const row = (placeA(tagA) * sizeB + placeB(tagB)) * sizeC + (placeC?.(tagC) ?? 0)
    const cell = grid?.[row * sizeD + (placeD?.(tagD) ?? 0)]
    if (typeof cell === 'function') return cell
    return search(cell, [tagA, tagB, tagC, tagD].slice(0, lanes.length), ...values)
  }
}
