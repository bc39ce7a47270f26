import fc from 'fast-check'

const pick = (...texts) => fc.constantFrom(...texts)
const weighted = (...options) => fc.oneof(...options.map(([weight, arbitrary]) => ({ weight, arbitrary })))
const listOf = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength, size: 'max' })
const commas = (item, maxLength, minLength) => listOf(item, maxLength, minLength).map((items) => items.join(', '))
const text = (parts, ...items) => fc.tuple(...items).map((values) => String.raw({ raw: parts }, ...values))

/** `liveliness` is how often an argument is only known at run time. `#` becomes a number of its own at each place. */
function grammar(liveliness, nested) {
  const mostly = (known, live, wrong) => weighted([40, known], [liveliness * 8, live], [liveliness, wrong])
  const knownTag = weighted(
    [4, pick(`'A'`, `"B"`, '1', 'Kind.A', 'CONSTANT')],
    [1, pick('untagged', 'M.untagged', `'object'`, `'array'`, `'string'`)],
    [
      1,
      pick(
        `'1'`,
        '`A`',
        'true',
        'null',
        'undefined',
        '-0',
        '2n',
        'Kind.One',
        `'it\\'s "\\n'`,
        `'toString'`,
        `'__proto__'`,
      ),
    ],
  )
  const liveTag = pick(
    'lazy.tag',
    'Getters.A',
    'Getters.one',
    'Getters.any',
    'Getters.blank',
    'liveTag',
    'unique',
    'NaN',
    `log('tag #', 'B')`,
    'local',
  )
  const selector = mostly(
    weighted([4, knownTag], [3, pick('_', 'M._')], [1, text`[${commas(knownTag, 3)}] as const`]),
    fc.oneof(
      liveTag,
      pick('liveList', 'Getters.list', '[...liveList]', '[_]'),
      pick(`familyOf('A')`, `familyOf('Object')`, `familyOf('Date')`),
      text`[${commas(fc.oneof(knownTag, liveTag), 10)}]`,
    ),
    pick('{}', 'imported', '/A/', 'TOO_EARLY'),
  )
  const inPlace = pick(
    `(...args) => handle('#', 0, args)`,
    `function (...args) { return handle('#', this, args) }`,
    `(first, second = fixed) => handle('#', this, [first, second])`,
    `(first) => { stir(); return handle('#', fixed, [first]) }`,
    `(first) => handle('#', local, [first])`,
    `((fixed) => handle('#', arguments.length, [fixed])) as never`,
    `() => handle('#', 0, [])`,
    `(first) => handle('#', 0, [{ first }.first, match(first).with(first, () => first).otherwise((other) => other)])`,
    `(local) => handle('#', 0, [local, local = 'own'])`,
    `(fixed, a) => handle('#', 0, [fixed, a, b])`,
    `(a: unknown) => [() => a, handle('#', 0, [a])][1]`,
    `() => handle('#', Own.name, [new Own() instanceof Own, Own.made])`,
    `() => { throw new RangeError('#') }`,
  )
  const handler = mostly(
    weighted(
      [6, inPlace],
      [2, pick('declared', 'arrow', 'imported', 'live', 'passed')],
      ...(nested ? [[1, text`() => ${nested}`]] : []),
    ),
    fc.oneof(
      pick('Getters.handler', `log('handler #', live)`, 'changing'),
      ...(nested ? [text`(${nested}, live)`] : []),
    ),
    pick('notFunction', 'undefined', 'null', '{}', 'tooEarly', 'undeclared', 'fixed'),
  )
  const guard = mostly(
    pick(
      `(...args) => (handle('#', 0, args), stir())`,
      `() => (local = 'B', changing = arrow, stir())`,
      '() => again()',
      'stir',
    ),
    pick(`log('guard #', stir)`, 'live'),
    pick('notFunction', 'undefined'),
  )
  const source = mostly(
    pick(`'type'`, 'KEY', `['meta', 'kind']`, `['none', KEY]`, 'Classes', 'Union', 'typeOf', 'M.typeOf', 'Keys'),
    pick('Getters.type', 'Getters.typeOf', 'Guards', `[log('link #', 'meta'), 'kind']`, 'unique'),
    pick('null', '{}', '[]', '[null]', 'true'),
  )
  const oneOfKeys = mostly(
    pick(`'type'`, 'KEY', `'_tag'`, `'meta'`, `['meta', 'kind']`, `['none', KEY]`),
    pick('Getters.type', `[log('link #', 'meta'), 'kind']`, 'unique'),
    pick('null', '[]', 'Classes', 'Union', 'typeOf'),
  )
  const key = mostly(
    pick('A', `'B'`, '1', '[_]', '[_]', '[untagged]', 'object', '[Kind.A]', '[Kind.One]', 'true', `['__proto__']`),
    text`[${liveTag}]`,
    pick('[key]', '__proto__'),
  )
  const tableOf = (entry) => {
    const method = text`${key}(...args) { return handle('#', this, args) }`
    const property = mostly(
      weighted([5, text`${key}: ${entry}`], [1, method]),
      fc.oneof(pick('imported'), text`${key}: undefined`),
      pick('...row', 'get A() { return live }'),
    )
    // A second `__proto__:` would be a syntax error.
    const properties = listOf(property, 4).map((all) =>
      all.filter((one, at) => at === 0 || !one.startsWith('__proto__')),
    )
    return mostly(text`{ ${properties.map((all) => all.join(', '))} }`, pick('table', 'row'), pick('7', 'null'))
  }
  const options = mostly(
    fc.oneof(
      pick('', ', {}'),
      text`, { flip: ${handler} }`,
      text`, { when: ${guard} }`,
      text`, { flip: ${handler}, when: ${guard} }`,
    ),
    fc.oneof(text`, options[${fc.nat(4)}]`, pick(', undefined', ', { flip: undefined, when: undefined }')),
    pick(', null', `, { other: log('other #') }`),
  )

  const chain = (start, count, extra, tags = count) => {
    const each = (item) => commas(item, tags, tags)
    const values = listOf(pick('$', '$', `log('value #', $)`, 'lazy.$'), count, count).map((all) =>
      all.map((one, at) => one.replace('$', 'abc'[at])),
    )
    const step = weighted(
      [5, text`.with(${each(selector)}, ${handler})`],
      [2, text`.when(${each(selector)}, ${guard}, ${handler})`],
      ...extra,
    )
    // The members of an imported enum come many times. Some change as they are read, or are no tag.
    const repeated = fc
      .tuple(
        pick('Getters.A', 'liveTag', 'Moving.tag'),
        pick('Getters.B', 'Getters.one'),
        pick('_', 'Getters.list', 'Moving.list', 'Getters.blank', 'imported'),
      )
      .chain(([first, second, odd]) =>
        listOf(text`.with(${each(weighted([6, pick(first, second)], [1, pick(odd)]))}, ${inPlace})`, 6, 3),
      )
      .map((all) => all.join('\n'))
    const short = listOf(weighted([8, step], [1, repeated]), 6)
    const steps = nested ? weighted([15, short], [1, listOf(step, 20, 17)]) : short
    const by =
      tags > count
        ? text`.by(${each(oneOfKeys)})`
        : weighted([3, pick('', '.returns<string>()')], [1, text`.by(${source})`], [1, text`.by(${each(source)})`])
    const close = fc.oneof(pick('.exhaustive()'), text`.exhaustive(${handler})`, text`.otherwise(${handler})`)
    return text`${start}(${values.map((all) => all.join(', '))})${by}${steps.map((all) => all.join('\n'))}${close}`
  }
  return fc.oneof(
    chain(pick('match', 'M.match'), 1, [[2, text`.cases(${tableOf(handler)})`]]),
    chain(pick('pair', 'M.match2'), 2, [
      [2, text`.cases(${tableOf(weighted([1, handler], [3, tableOf(handler)]))})`],
      [3, text`.either(${selector}, ${selector}, ${handler}${options})`],
      [1, text`.different(${handler})`],
    ]),
    chain(pick('matchN'), 3, []),
    fc.oneof(...[2, 5].map((keys) => chain(pick('match', 'M.match'), 1, [], keys))),
  )
}

const innerChains = grammar(1)
const chains = fc.oneof(...[0, 1, 4].map((liveliness) => grammar(liveliness, grammar(liveliness))))

/** `arguments` is a syntax error in a class. */
const inClass = (code) => code.replaceAll('arguments.length', '0')

/** `$` is a chain. Its handlers use the class `Own`, which a place may declare anew. */
const PLACES = [
  'return $',
  'return $',
  'const result = [$]\n return result[0]',
  'let result\n log("before")\n $\n return result',
  'return ((result = $) => result)()',
  'return (() => $)()',
  'const useState = () => {}\n useState()\n return $',
  'return (() => ($) as never)()',
  'class Own { static of() { return $ }; static made = Own.of() }\n return Own.made',
  'class Own { static made = $ }\n return Own.made',
  'const Other = class Own { static { this.made = $ } }\n return Other.made',
  'return new (class { field = $ })().field',
]

/** Like a `$derived` of Svelte, each getter runs a chain of the same body in the middle of another. */
const lazily = (chain, value, tag) => `
  let depth = 0
  const read = (run, given) => { if (depth++ < 1) try { log(run()) } catch (error) { log(error.name) }; depth--; return given }
  const one = () => ${value}, two = () => [${tag}][0]
  const lazy = { get a() { return read(one, a) }, get b() { return read(two, b) }, get c() { return read(one, c) }, get tag() { return read(two, 'A') } }
  ${chain}`

/** In a generator, what is evaluated with `log` comes from a `yield`. */
const yielding = (chain) =>
  `const run = (function* () { return [${chain.replaceAll('log(', 'log(yield ')}][0] }).call(this)
  for (let step = run.next(); ; step = run.next(step.value)) if (step.done) return step.value`

const placed = fc.tuple(pick(...PLACES), chains).map(([place, chain]) => {
  return place.replace('$', () => (place.includes('class') ? inClass(chain) : chain))
})

/** The body of a function of `a`, `b` and `c`, around random chains. */
export const bodies = weighted(
  [8, placed],
  [1, fc.tuple(placed, innerChains, innerChains).map((parts) => lazily(...parts))],
  [1, grammar(4).map(yielding)],
)

export function programOf(functionBodies) {
  let count = 0
  const functions = functionBodies.map(
    (body) => `function (a, b, c, passed, again) {
      const fixed = 'fixed'
      ${body.includes('const lazy') ? '' : `const lazy = { a, b, c, tag: 'B' }`}
      let local = 'A', changing = declared
      local = 'A', changing = declared
      ${body.replaceAll('#', () => count++)}
      const tooEarly = () => {}, TOO_EARLY = 'A'
    }`,
  )
  return `
    import { _, match, match2 as pair, matchN, typeOf, untagged } from 'match2'
    import * as M from 'match2'
    import { Classes, familyOf, Getters, Guards, handle, imported, key, Keys, live, liveList, liveTag, log, Moving, notFunction, options, row, stir, table, Union, unique } from 'world'
    enum Kind { Zero, One, A = 'A' }
    const CONSTANT = 'B', KEY = 'type'
    class Own {}
    function declared(...args) { return handle('declared', this, args) }
    const arrow = (...args) => handle('arrow', 0, args)
    export const functions = [${functions.join(',\n')}]`
}
