import { describeTag } from '../errors/describe.js'
import { isObject, type Tag } from '../tags/tag.js'
import { isBlank, untagged } from '../tags/untagged.js'
import { _ } from '../tags/wildcard.js'

/** The tags that a selector takes, as a built matcher keeps them. */
export type CaseTags = readonly Tag[] | typeof _

/** Whether a selector (a tag, `untagged`, a list of those or `_`) takes a tag. */
export function fits(selector: unknown, tag: unknown): boolean {
  if (!isObject(selector)) return selector === tag || selector === _ || (selector === untagged && isBlank(tag))
  // Unlike `includes`, `indexOf` compares with `===`.
  return toList(selector).indexOf(tag) >= 0 || (isBlank(tag) && fits(selector, untagged))
}

function toList(selector: object): readonly unknown[] {
  if (Array.isArray(selector)) return selector
  throw new TypeError('A case takes a tag, a list of tags or _')
}

/** Checks a selector, and copies it. `listed` holds the adapter's tags, if there is an adapter. */
export function toCaseTags(selector: unknown, listed: ReadonlySet<unknown> | undefined): CaseTags {
  if (selector === _) return _
  const tags = [...new Set(isObject(selector) ? toList(selector) : [selector])]
  for (const tag of tags) {
    if (isObject(tag) || tag === _) throw new TypeError('A list in a case holds only tags')
    if (listed && tag != null && tag !== untagged) checkListed(tag, listed)
  }
  // A `Map` would find NaN, which `===` never does.
  return tags.filter((tag) => !Number.isNaN(tag)) as Tag[]
}

export function checkListed(tag: unknown, listed: ReadonlySet<unknown>): void {
  if (listed.has(tag)) return
  const name = isObject(tag) ? 'that is an object or a class. Use its key' : describeTag(tag)
  throw new TypeError(`The adapter has no tag ${name}`)
}
