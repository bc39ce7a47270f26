/** A rule's section in the README of the installed package. */
export function docsOf(rule: string): string {
  return new URL(`../../README.md#${rule}`, import.meta.url).href
}
