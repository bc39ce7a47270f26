import type { Origin } from '../syntax/imports.js'

/** Stands in each support function that uses a match in a way that would be a skip. It is a string, so minifiers keep it. */
export const COMPILED = '~match2.compiled'

/**
 * The functions that compiled code may call. A file gets those that it uses, and `$` becomes its prefix.
 *
 * - They are declarations, so they exist even if an import cycle calls into the file before it has run.
 * - They name no global, as a file may have its own `Array` or `Object`: users of Effect often do.
 * - They word no error, but have the installed library throw it, so that it is the same in every version.
 * - They use no syntax after ES5, as the project's own compiler may have run already.
 * - Their own variables get the prefix too. A tool that adds imports takes any declared name for one that needs none.
 * - They call steps in brackets, so that a search of a bundle for `.exhaustive(` finds only what was not compiled.
 */
const SUPPORT = {
  isObject: `(value) { return typeof value === 'object' ? value !== null : typeof value === 'function' }`,
  isArray: `(value) { return [].constructor.isArray(value) }`,
  isKey: `(value) { return typeof value === 'string' || typeof value === 'number' || typeof value === 'symbol' }`,
  values: `() { var values = arguments; return { run: function (match) { return match.apply(void 0, values) } } }`,
  refuse: `(step) { var open = $match('${COMPILED}'); open[step].apply(open, [].slice.call(arguments, 1)) }`,

  // The tag of a value that its adapter does not know.
  unlisted: `() {}`,
  // That of a primitive under a `union`, which `untagged` does not take.
  noVariant: `() {}`,
  isBlank: `(tag) { return tag === void 0 || tag === null || tag === $unlisted }`,
  // It is not imported, since a library before 0.4.0 has none to export.
  untagged: `() { return $_.constructor['for']('match2.untagged') }`,

  // The stubs give the tags that were read, so that none is read twice. The arguments come flat, as array literals
  // would add to the size by which the engine decides whether to inline the caller.
  miss: `(start, count) {
  var all = [].slice.call(arguments, 2), values = all.splice(0, count), tags = all.splice(0, count), sources = all
  var stubs = tags.map(function (tag, at) {
    var known = { key: void 0, tags: [$isObject(tag) ? void 0 : tag], indexOf: function () { return 0 } }
    return { '${COMPILED}': 0, '~match2': {}.constructor.assign({}, sources[at], known) }
  })
  var open = start.apply(void 0, values.map(function (value, at) { return tags[at] === null ? null : value }))
  open['by'].apply(open, stubs)['exhaustive']()
}`,
  missKeys: `(start) {
  var tags = [].slice.call(arguments, 1), open = start(tags, '${COMPILED}')
  open['by'].apply(open, tags.map(function (tag, at) { return at }))['exhaustive']()
}`,

  source: `(given) { return $isKey(given) ? given : given != null && given['~match2'] || $path(given) }`,
  path: `(given) {
  var path = $isArray(given) ? [].constructor.from(given) : []
  return path.length > 0 && path.every($isKey) ? path : $refuse('by', [])
}`,
  checkKey: `(source) { if (!$isKey(source) && !$isArray(source)) $refuse('by', 0, { '~match2': source }) }`,
  follow: `(value, path) { return $isObject(value) ? path.reduce(function (link, key) { return link == null ? void 0 : link[key] }, value) : value }`,

  fits: `(selector, tag) {
  if (!$isObject(selector)) return selector === tag || selector === $_ || $isBlank(tag) && selector === $untagged()
  if (!$isArray(selector)) $refuse('with', {}, $refuse)
  return selector.indexOf(tag) >= 0 || $isBlank(tag) && selector.indexOf($untagged()) >= 0
}`,

  // `layout` has the number of each selector's member, or -1 for `_`. Those before `stop` are known, and it gave `given`.
  resume: `(chosen, number, stop, given, tags, known, readers, layout) {
  for (var at = 0; at < layout.length; number++) {
    var selectors = tags.map(function () {
      var now = at++, member = layout[now]
      return member < 0 ? $_ : now < stop ? known[member] : now === stop ? given : readers[member]()
    })
    if (chosen === 0 && selectors.every(function (selector, side) { return $fits(selector, tags[side]) })) chosen = number
  }
  return chosen
}`,

  // A table or row that was written in place is a list of keys and entries in turn. An entry is such a list, the
  // number of a handler, or \`{ value }\` for whatever else the user gave.
  key: `(given) { return typeof given === 'string' ? given : $toKey(given) }`,
  single: `(key, value) { return {}.constructor.defineProperty({}, key, { value: value, enumerable: true }) }`,
  toKey: `(given) {
  if (typeof given === 'symbol') return given
  if (!$isObject(given)) return '' + given
  var holder = $single(given, 0), object = {}.constructor
  return object.keys(holder).concat(object.getOwnPropertySymbols(holder))[0]
}`,
  listed: `(list, key) {
  var name = typeof key === 'number' ? '' + key : key
  for (var at = list.length - 2; at >= 0; at -= 2) if (list[at] === name) return list[at + 1]
}`,
  owned: `(table, key) {
  var object = {}.constructor
  if (object.hasOwn(table, key)) return { value: table[key] }
  var value = key === '__proto__' && object.getPrototypeOf(table)
  if (value && object.getPrototypeOf(value)) return { value: value }
}`,
  entry: `(table, tag) {
  if (!$isArray(table) && !$isObject(table.value)) $refuse('cases', table.value)
  if ($isBlank(tag)) tag = $untagged()
  else if (!(typeof tag === 'string' || typeof tag === 'number' && tag === tag || tag === $_ || tag === $untagged())) return
  var entry = $isArray(table) ? $listed(table, tag) : $owned(table.value, tag)
  if (typeof entry !== 'object' || $isArray(entry) || $isObject(entry.value)) return entry
  if (entry.value !== void 0) $match(tag)['cases']($single(tag, entry.value))
}`,
  inRow: `(row, tag) {
  return typeof row === 'object' && typeof row.value !== 'function' ? $entry(row, tag) || $entry(row, $_) : row
}`,
  handler: `(entry) {
  if (typeof entry !== 'object') return entry
  return typeof entry.value === 'function' ? entry.value : $refuse('otherwise', entry.value)
}`,
  lookUp: `(table, tag) { return $handler($entry(table, tag) || $entry(table, $_)) }`,
  lookUpPair: `(table, left, right) {
  return $handler($inRow($entry(table, left), right) || $inRow($entry(table, $_), right))
}`,
}

/** A string, a member or a key, which stay as they are; a `$name`; or any other name. */
const NAME = /'[^']*'|\.\w+|\w+:|\$(\w+)|([a-z]\w*)/g
const KEYWORDS = new Set('arguments else for function if null return true typeof var void'.split(' '))

/** A support function, or the library's wildcard. */
type SupportName = keyof typeof SUPPORT | '_'

/** The names that the plug-in adds to one file. */
export class Names {
  readonly prefix: string
  private readonly used = new Set<string>()

  constructor(code: string) {
    let prefix = 'm2$'
    while (code.includes(prefix)) prefix += '$'
    this.prefix = prefix
  }

  support(name: SupportName): string {
    this.used.add(name)
    return this.prefix + name
  }

  /** What a variable of a support function, or a parameter of a handler that is written out, is called. */
  local(name: string): string {
    return `${this.prefix}_${name}`
  }

  /** The functions that were asked for, with those that they call, and their import from the library. */
  definitions({ statement, source }: Origin): { imports: string; functions: string } {
    const imported: string[] = []
    let functions = ''
    // The set grows as it is walked.
    for (const name of this.used) {
      const text = SUPPORT[name as keyof typeof SUPPORT]?.replace(NAME, (all, called, own) =>
        called ? this.support(called) : own && !KEYWORDS.has(own) ? this.local(own) : all,
      )
      if (text) functions += `\nfunction ${this.prefix}${name}${text}`
      else imported.push(name)
    }
    if (imported.length === 0) return { imports: '', functions }
    const imports =
      statement.type === 'ImportDeclaration'
        ? `import { ${imported.map((name) => `${name} as ${this.prefix}${name}`).join(', ')} } from '${source}'`
        : `var ${imported.map((name) => `${this.prefix}${name} = require('${source}').${name}`).join(', ')}`
    return { imports: `;${imports};`, functions }
  }
}
