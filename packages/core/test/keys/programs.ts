// Random matches on several keys of random nested types. Each type is small enough to list all its values.
import fc from 'fast-check'

const KEYS = [0, 1, 'status']
const MOST_VALUES = 40

const literal = fc.constantFrom('a', 'b', 'c', 1, true, false, null, undefined).map((tag) => ({ tag }))

/** A type is a list of members. Each is a `tag`, a tuple of two `items`, or an object with some `fields`. */
function typeOf(depth, objects) {
  if (depth === 0) return fc.array(literal, { minLength: 1, maxLength: 3 })
  const content = fc.oneof(typeOf(0), typeOf(depth - 1, 2))
  const field = fc.record({ key: fc.constantFrom(...KEYS), content, optional: fc.nat(3).map((roll) => roll === 0) })
  const fields = fc.uniqueArray(field, { minLength: 1, maxLength: 3, selector: ({ key }) => key })
  const member = fc.oneof(
    { arbitrary: fc.record({ fields }), weight: 2 * objects },
    { arbitrary: fc.record({ items: fc.tuple(content, content) }), weight: objects },
    { arbitrary: literal, weight: 2 },
  )
  return fc.array(member, { minLength: 1, maxLength: 3 })
}

const spell = (tag) => JSON.stringify(tag) ?? 'undefined'

/** Each object gets an `id` of its own, so that no value fits a member other than the one it was listed for. */
function listed(type, id = '') {
  const members = type.map(({ tag, items, fields }, at) => {
    if (!items && !fields) return { text: spell(tag), values: [tag], paths: [] }
    const own = `${id}${at}`
    const parts = (fields ?? items.map((content, key) => ({ key, content }))).map((field) => ({
      ...field,
      ...listed(field.content, `${own}.${field.key}.`),
    }))
    const records = parts.reduce(
      (all, { key, values, optional }) =>
        all
          .slice(0, MOST_VALUES + 1)
          .flatMap((one) => [...values.map((value) => ({ ...one, [key]: value })), ...(optional ? [one] : [])]),
      [{ id: own }],
    )
    return {
      text: items
        ? `[${parts.map(({ text }) => text)}, '${own}']`
        : `{ id: '${own}', ${parts.map(({ key, optional, text }) => `${key}${optional ? '?' : ''}: ${text}`)} }`,
      values: items ? records.map((record) => [record[0], record[1], own]) : records,
      paths: parts.flatMap(({ key, paths }) => [[key], ...paths.map((path) => [key, ...path])]),
    }
  })
  return {
    text: members.map(({ text }) => text).join(' | '),
    values: members.flatMap(({ values }) => values),
    paths: members.flatMap(({ paths }) => paths),
  }
}

export const isObject = (value) => typeof value === 'object' && value !== null

/** A value as the type that has only that value. */
export function spellValue(value) {
  if (Array.isArray(value)) return `[${value.map(spellValue)}]`
  return isObject(value)
    ? `{ ${Object.entries(value).map(([key, item]) => `${key}: ${spellValue(item)}`)} }`
    : spell(value)
}

export const tagAt = (value, path) => (isObject(value) ? path.reduce((link, key) => link?.[key], value) : value)

/** To the compiler, `'a'[0]` is any string, so such a path allows more tags than the list has. */
const readsLetter = (value, path) =>
  path.some((key, at) => at > 0 && typeof key === 'number' && typeof tagAt(value, path.slice(0, at)) === 'string')

/** A selector is a list of tags, or `null` for `_`. */
function stepsFor(values, paths) {
  const selectors = paths.map((path) => {
    const tags = [...new Set(values.map((value) => tagAt(value, path)))].filter((tag) => !isObject(tag))
    if (tags.length === 0) return fc.constant(null)
    return fc.oneof(fc.constant(null), fc.subarray(tags, { minLength: 1, maxLength: Math.min(2, tags.length) }))
  })
  const step = fc.record({ selectors: fc.tuple(...selectors), guarded: fc.nat(5).map((roll) => roll === 0) })
  return fc.array(step, { minLength: 2, maxLength: 6 })
}

/** The type's `text` and all its `values`, the `paths` to match by, and the `steps`. */
export const program = typeOf(3, 4)
  .map((type) => listed(type))
  .filter(({ values, paths }) => values.length > 2 && values.length <= MOST_VALUES && paths.length > 1)
  .chain(({ text, values, paths: all }) =>
    fc
      .shuffledSubarray(all, { minLength: 2, maxLength: Math.min(4, all.length) })
      .chain((paths) => stepsFor(values, paths).map((steps) => ({ text, values, paths, steps }))),
  )
  .filter(({ values, paths }) => !paths.some((path) => values.some((value) => readsLetter(value, path))))
