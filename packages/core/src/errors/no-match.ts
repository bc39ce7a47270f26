import { isObject, type Tag } from '../tags/tag.js'
import { describeClass, describeTag } from './describe.js'
import { NoMatchError } from './no-match-error.js'

/** The error of a matcher, from the values and the tags that it read. */
export function noMatch(values: readonly unknown[], tagsRead: readonly unknown[]): NoMatchError {
  // An object in a tag's place may be payload.
  const tags = tagsRead.map((tag) => (isObject(tag) ? undefined : tag)) as Tag[]
  let fix = 'Add a case'
  const seen = values.map((value, side) => {
    if (value === undefined || tags[side] !== undefined) return describeTag(tags[side])
    fix = 'List its class in an adapter, name its tag with .by(), add a case'
    return `untagged ${describeClass(value)}`
  })
  return new NoMatchError(`No case for ${seen.join(' × ')}. ${fix}, or end with .otherwise().`, tags)
}
