/** What a case can name. Tags compare with `===`. */
export type Tag = string | number | bigint | boolean | symbol | null | undefined

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' ? value !== null : typeof value === 'function'
}

export function isKey(value: unknown): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol'
}
