import { isObject, type Tag } from '../tags/tag.js'
import { describeClass, describeTag } from './describe.js'
import { NoMatchError } from './no-match-error.js'

/** A source, which is an adapter if it has this. */
type Advising = { readonly '~advice'?: (value: unknown) => string | undefined } | undefined

/** The error of a matcher, from the values, the tags that it read and their sources. */
export function noMatch(
  values: readonly unknown[],
  tagsRead: readonly unknown[],
  sources?: readonly unknown[],
): NoMatchError {
  // An object in a tag's place may be payload.
  const tags = tagsRead.map((tag) => (isObject(tag) ? undefined : tag)) as Tag[]
  let fix: string | undefined
  const seen = tags.map((tag, at) => {
    if (values[at] === undefined || tag !== undefined) return describeTag(tag)
    fix ??=
      (sources?.[at] as Advising)?.['~advice']?.(values[at]) ??
      'List its class in an adapter, name its tag with .by(), add a case, or end with .otherwise().'
    return `untagged ${describeClass(values[at])}`
  })
  return new NoMatchError(`No case for ${seen.join(' × ')}. ${fix ?? 'Add a case, or end with .otherwise().'}`, tags)
}
