/** Tags come from outside, so a message shows only their start. */
export function describeTag(tag: unknown): string {
  return typeof tag === 'string' ? JSON.stringify(tag.slice(0, 60)) : String(tag)
}

export function describeClass(value: unknown): string {
  return Object.getPrototypeOf(value)?.constructor?.name || 'object'
}
