/** A guard or a handler, once the typed builder has passed it to the untyped runtime. */
export type Callback = (...values: unknown[]) => unknown

export function toCallback(given: unknown): Callback {
  if (typeof given === 'function') return given as Callback
  throw new TypeError(`A handler or guard must be a function, not ${typeof given}`)
}
