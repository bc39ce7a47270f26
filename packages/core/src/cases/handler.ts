/** A guard or a handler, once the typed builder has passed it to the untyped runtime. */
export type Handler = (...values: unknown[]) => unknown

export function toHandler(given: unknown): Handler {
  if (typeof given !== 'function') throw new TypeError(`A handler or guard must be a function, not ${typeof given}`)
  return given as Handler
}
