/** What a builder closes to, and what its handlers take and return. */
export interface Mode {
  /** Whether the closing step gives a function, not a result. */
  built: boolean
  extra: readonly unknown[]
  /** Whether `.returns` has fixed the result type. */
  pinned: boolean
  result: unknown
}

/** The mode of a new builder. It is a conditional so that its name does not end up in users' declaration files. */
export type Unpinned<Built extends boolean, Extra extends readonly unknown[]> = [Built] extends [unknown]
  ? { built: Built; extra: Extra; pinned: false; result: unknown }
  : never

export type Pinned<How extends Mode, Result> = How extends { mistaken: true }
  ? How
  : { built: How['built']; extra: How['extra']; pinned: true; result: Result }

/** The pinned result type, or else the inferred one. */
export type Returned<How extends Mode, Inferred> = How['pinned'] extends true ? How['result'] : Inferred

/** What a chain has after a step that did not compile. It stands only behind an error, and keeps more from following. */
// biome-ignore lint/suspicious/noExplicitAny: no other type is fit for every use
export type Unchecked = any

/** The mode after a mistake. A misspelled tag also leaves a gap and a result of unknown type: neither is reported. */
export type Mistaken<How extends Mode> = How extends unknown
  ? { built: How['built']; extra: How['extra']; pinned: true; result: Unchecked; mistaken: true }
  : never
