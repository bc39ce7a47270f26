export type AnyObject = Record<PropertyKey, unknown>

export type Search = (value: AnyObject) => number

/** Makes a search of four keys, the first of which has the place `at`. If none of them is set, it goes on with `rest`. */
type Ladder = (at: number, rest: Search, ...keys: [PropertyKey, PropertyKey, PropertyKey, PropertyKey]) => Search

/**
 * `value[key]` is as fast as `value.name` while one place in the code has seen one key, and several times slower after a
 * second. So these identical functions are not one, and each is given out once.
 */
// biome-ignore format: a line for each
export const unusedLadders: Ladder[] = [
  (at, rest, a, b, c, d) => (v) => v[a] != null ? at : v[b] != null ? at + 1 : v[c] != null ? at + 2 : v[d] != null ? at + 3 : rest(v),
  (at, rest, a, b, c, d) => (v) => v[a] != null ? at : v[b] != null ? at + 1 : v[c] != null ? at + 2 : v[d] != null ? at + 3 : rest(v),
  (at, rest, a, b, c, d) => (v) => v[a] != null ? at : v[b] != null ? at + 1 : v[c] != null ? at + 2 : v[d] != null ? at + 3 : rest(v),
  (at, rest, a, b, c, d) => (v) => v[a] != null ? at : v[b] != null ? at + 1 : v[c] != null ? at + 2 : v[d] != null ? at + 3 : rest(v),
  (at, rest, a, b, c, d) => (v) => v[a] != null ? at : v[b] != null ? at + 1 : v[c] != null ? at + 2 : v[d] != null ? at + 3 : rest(v),
  (at, rest, a, b, c, d) => (v) => v[a] != null ? at : v[b] != null ? at + 1 : v[c] != null ? at + 2 : v[d] != null ? at + 3 : rest(v),
  (at, rest, a, b, c, d) => (v) => v[a] != null ? at : v[b] != null ? at + 1 : v[c] != null ? at + 2 : v[d] != null ? at + 3 : rest(v),
  (at, rest, a, b, c, d) => (v) => v[a] != null ? at : v[b] != null ? at + 1 : v[c] != null ? at + 2 : v[d] != null ? at + 3 : rest(v),
  (at, rest, a, b, c, d) => (v) => v[a] != null ? at : v[b] != null ? at + 1 : v[c] != null ? at + 2 : v[d] != null ? at + 3 : rest(v),
  (at, rest, a, b, c, d) => (v) => v[a] != null ? at : v[b] != null ? at + 1 : v[c] != null ? at + 2 : v[d] != null ? at + 3 : rest(v),
  (at, rest, a, b, c, d) => (v) => v[a] != null ? at : v[b] != null ? at + 1 : v[c] != null ? at + 2 : v[d] != null ? at + 3 : rest(v),
  (at, rest, a, b, c, d) => (v) => v[a] != null ? at : v[b] != null ? at + 1 : v[c] != null ? at + 2 : v[d] != null ? at + 3 : rest(v),
]
