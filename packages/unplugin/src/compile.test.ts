// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are programs
import { SourceMap } from 'node:module'
import { describe, expect, test } from 'vitest'
import { compile } from './compile.js'
import { compiledWhole, IMPORT, load, same } from './run.fixture.js'

const THROWN = 'const thrown = (run) => { try { return run() } catch (error) { return error.name } }\n'

describe('handlers stay functions', () => {
  same({
    'an early return': [
      `const f = (x) => { match(x).otherwise(() => { return 1 }); return 2 }; export const result = f(0)`,
      2,
    ],
    'a parameter that hides a value': [
      `const f = (a, b) => match2(b, a).with('x', 'y', (a, b) => a + b).exhaustive(); export const result = f('y', 'x')`,
      'xy',
    ],
    'async and generator handlers': [
      `export const result = Promise.all([
        match(1).otherwise(async (x) => await x),
        [...match(2).otherwise(function* (x) { yield x })],
        match(3).cases({ async *3(x) { yield x } }).exhaustive().next(),
        match(4).cases({ async 4<T>(x: T): Promise<unknown> { return this } }).exhaustive(),
      ])`,
      [1, [2], { value: 3, done: false }, undefined],
    ],
    'this, super, private names, arguments and new.target': [
      `class Base { up() { return 'up' } }
      class Kind extends Base {
        #hidden = 'hidden'
        seen
        constructor() { super(); this.seen = [match(0).otherwise(() => new.target === Kind), match(0).otherwise(() => arguments[0])] }
        all(other) { return [...this.seen, match(0).otherwise(() => super.up()), match(0).otherwise(() => other.#hidden)] }
      }
      export const result = new Kind('given').all(new Kind())`,
      [true, 'given', 'up', 'hidden'],
    ],
    'this, before super() has made it': [
      `class Kind extends Array { constructor() { super(...match(0).otherwise((x) => [x && this, 1])) } }
      export const result = [...new Kind()]`,
      [0, 1],
    ],
    'a method of a table that uses super': [
      `export const result = match('a').cases({ a() { return typeof super.toString } }).exhaustive()`,
      'function',
    ],
    'a handler that names itself': [
      `export const result = match(3).otherwise(function down(n) { return n ? down(n - 1) : 'end' })`,
      'end',
    ],
    'a declared this': [
      `const f = (y) => match(1).otherwise(function (this: void, x) { return x + y }); export const result = f(2)`,
      3,
    ],
    eval: [`function f(y) { return match(1).otherwise((x) => eval('y = x + y')) + y }; export const result = f(2)`, 6],
  })
})

describe('captured names', () => {
  same({
    'one that changes later': [
      `function f() { let n = 1; const get = match(0).otherwise(() => () => n); n++; return get() }; export const result = f()`,
      2,
    ],
    'one that the handler changes': [
      `function f(n) { match(0).otherwise(() => { [n] = [5] }); return n }; export const result = f(1)`,
      5,
    ],
    'the result itself': [
      `function f() { const own = match(0).otherwise(() => () => own); return own() === own }; export const result = f()`,
      true,
    ],
    'one for each turn of a loop': [
      `const all = []; for (const n of [1, 2]) all.push(match(0).otherwise(() => () => n)); export const result = all.map((get) => get())`,
      [1, 2],
    ],
    'one that has no value yet, and is not read': [
      `function f() { const early = inner(); const late = 1; return early; function inner() { return match(0).otherwise((x) => x && late) } }
      export const result = f()`,
      0,
    ],
    'one that a jump to a case skips': [
      `function f(n) { switch (n) { case 0: const skipped = 1; case 1: return match(0).otherwise((x) => x && skipped) } }; export const result = f(1)`,
      0,
    ],
    'a default whose name the body declares': [
      `const f = (x) => match(0).otherwise((_zero, y = x) => { const x = 2; return x + y }); export const result = f(1)`,
      3,
    ],
    'a var over a function': [
      `function f() { function h() { return 1 } var h = 2; return match(0).otherwise(h) }\n${THROWN}export const result = thrown(f)`,
      'TypeError',
    ],
    'the name of a dotted namespace': [
      `namespace A.B { export const one = 1, two = match(0).otherwise(() => B.one + 1) }; export const result = A.B.two`,
      2,
    ],
    'the exports of a namespace': [
      `const TAG = 'outer'; namespace N { export const TAG = 'inner' }
      namespace N { export const found = match('inner').with(TAG, () => TAG).otherwise(() => 'none') }
      export const result = N.found`,
      'inner',
    ],
    "the file's own Array, Object, undefined and m2$tag0": [
      `const Array = 0, Object = 0, Symbol = 0, list = ['a'], table = { a: () => m2$tag0 }, m2$tag0 = 'mine'
      const f = (undefined) => match('a').with(undefined, () => 'hidden').exhaustive()
      export const result = [f('a'), match('a').with(list, () => 1).exhaustive(), match('a').cases(table).exhaustive()]`,
      ['hidden', 1, 'mine'],
    ],
  })
  same(
    {
      'the factory of JSX': [
        `const f = (h, Tag) => match(0).with(0, () => <Tag>{match(1).otherwise(() => 'in')}</Tag>).exhaustive()
        export const result = f((tag, _props, child) => tag + child, 'with')`,
        'within',
      ],
    },
    'program.tsx',
  )
})

describe('any place of an expression', () => {
  same({
    'await and yield, in values and in steps': [
      `async function f(x) { return match2(await x, await 'b').with(await x, 'b', await ((a) => a)).exhaustive() }
      function* g() { return match(yield).with(yield, () => 'yes').exhaustive() }
      const run = g(); run.next(); run.next(1)
      export const result = Promise.all([f(1), f(2), run.next(1).value])`,
      [1, 2, 'yes'],
    ],
    'sibling declarations of an export': [
      `export const a = 1, result = match(a).otherwise((x) => x + 1), c = result`,
      2,
    ],
    'a line after one with no semicolon': [
      `export const result = []
      const push = (x) => result.push(x)
      match(1).otherwise(push)
      if (false) match(2).otherwise(push)
      switch (0) { default: void 0
        match(3).otherwise(push) }
      match(4).otherwise(() => push)(4)`,
      [1, 3, 4],
    ],
    'defaults, fields, keys and static blocks': [
      `const f = (x, y = match(x).when(_, () => x > 0 && f(x - 1), (n) => n).otherwise(() => 'zero')) => y
      class K { static s; static { K.s = match(1).otherwise(String) }; field = match(this).otherwise((k) => k === this); [match(0).otherwise(() => 'key')] = 1 }
      export const result = [f(2), K.s, { ...new K() }]`,
      [2, '1', { field: true, key: 1 }],
    ],
    'a value or a handler of another match': [
      `export const result = match2(match(1).otherwise((x) => x + 1), match('a').otherwise((x) => x + 'b'))
        .with(match(2).otherwise((x) => x), 'ab', match(0).otherwise(() => (a, b) => match(b).otherwise((c) => a + c))).exhaustive()`,
      '2ab',
    ],
    'curried arrows, to the last character': [
      `const result = f(); export { result }; function f() { const g = a => b => match(a).otherwise(c => match(b).otherwise(d => c + d)); return g(1)(2) }`,
      3,
    ],
    'type syntax between the steps': [
      `export const result = ((match<'a'>('a')!.returns<number>() as any).with(<const>'a', (() => 1) satisfies object))['exhaustive']()`,
      1,
    ],
    'a class or function as a value keeps its name': [
      `export const result = match(class {}).by('name').with('', () => 'none').exhaustive()`,
      'none',
    ],
  })

  test('directives and a hashbang stay first', () => {
    const code = compiledWhole(
      `#!/bin/node\n'use client'\n${IMPORT}function f(x) { 'use server'; return match(x).otherwise(() => x) }`,
    )
    expect(code).toMatch(/^#!\/bin\/node\n'use client'\nimport /)
    expect(code).toContain(`{ 'use server'; { const `)
  })
})

describe('imports and tags', () => {
  same({
    'aliases and namespaces': [
      `import { match as one, _ as any } from '@match2/core'; import * as M from 'match2'
      export const result = [one(1).with(any, () => 1).exhaustive(), M.match2(1, 2).with(M._, 2, () => 2).exhaustive(), M['matchN'](1, 2, 3).otherwise(() => 3)]`,
      [1, 2, 3],
    ],
    'entries that are undefined': [
      `const off = undefined, table = { a: off, b: { a: off }, [_]: () => 'any' }
      export const result = [
        match('a').cases({ a: off, [_]: () => 'any' }).exhaustive(),
        match('a').cases({ a: undefined, [_]: off }).otherwise(() => 'rest'),
        match2('a', 'a').cases({ a: { a: off }, [_]: { a: () => 'row' } }).exhaustive(),
        match2('a', 'a').cases(table).exhaustive(),
        match2('b', 'a').cases(table).exhaustive(),
      ]`,
      ['any', 'rest', 'row', 'any', 'any'],
    ],
    families: [
      `import { family, fromClasses } from '@match2/adapters'; import { _, match, match2, matchN } from 'match2'
      class Light {}; class Spot extends Light {}; class Point extends Light {}; class Mesh {}
      const Things = fromClasses({ Light, Spot, Point, Mesh }), lights = family(Things, Light)
      export const result = [new Light(), new Spot(), new Point(), new Mesh()].map((thing) => [
        match(thing).by(Things).with('Spot', () => 1).when(family(Things, Light), (it) => it instanceof Point, () => 2).with(lights, () => 3).otherwise(() => 0),
        match2(new Mesh(), thing).by(Things).either(family(Things, Light), 'Mesh', (light) => +(light === thing)).otherwise(() => 0),
        matchN(thing, thing, thing).by(Things).with(_, lights, family(Things, Point), () => 1).otherwise(() => 0),
      ].join(''))`,
      ['310', '110', '211', '000'],
    ],
    'a hidden wildcard': [
      `const f = (_) => match('a').with(_, () => 'wild').otherwise(() => 'hidden'); export const result = f('b')`,
      'hidden',
    ],
    'a function that an import cycle calls early': [
      `export const result = f(); function f() { return match(1).with(1, () => 'ok').exhaustive() }`,
      'ok',
    ],
    'named keys beat [_] wherever it stands, and a gap in a row falls to its row': [
      `const f = (a, b) => match2(a, b).cases({ [_]: { [_]: () => 0, y: () => 1 }, a: { [_]: () => 2, x: () => 3 }, b: { x: () => 4 } }).exhaustive()
      export const result = ['cx', 'cy', 'ay', 'ax', 'bx', 'by'].map(([a, b]) => f(a, b))`,
      [0, 1, 2, 3, 4, 1],
    ],
    'so does a gap in a row that is in a variable': [
      `const row = { x: () => 1 }, f = (b) => match2('a', b).cases({ a: row, [_]: () => 2 }).exhaustive()
      export const result = ['x', 'y'].map(f)`,
      [1, 2],
    ],
    'a number and its key': [
      `const f = (x) => match(x).cases({ 1e3: () => 'k', '01': () => 's', Infinity: () => 'i', NaN: () => 'n' }).otherwise(() => '-')
      export const result = [1000, '1000', '01', 1, Infinity, NaN, 'NaN'].map(f).join('')`,
      'kks-i-n',
    ],
  })

  test.each([String.raw`'it\'s'`, `"a\\"\\n"`, '`$&\\`\\${}`', `'</script>*/'`, `'😀\u2028'`, `'\\u0041'`, '0x1_0n'])(
    'the tag %s stays as written',
    (tag) => {
      const code = compiledWhole(
        `${IMPORT}/* é😀 */ const f = (x) => match(x).with(${tag}, () => 'yes').otherwise(() => 'no'); export const result = f(${tag})`,
      )
      expect(code).toContain(` === ${tag})`)
      expect(load(code).result).toBe('yes')
    },
  )

  test('an enum that the file writes to is read at each call', () => {
    const code = `${IMPORT}enum K { A }; const f = (x) => match(x).cases({ [K.A]: () => 1 }).exhaustive()`
    expect(compiledWhole(code)).toContain(`=== '0'`)
    expect(compiledWhole(`${code}; (K as any).A = 1`)).not.toContain(`=== '0'`)
  })

  test.each([
    'function f(match) { return $ }',
    'function f({ a: [match] }) { return $ }',
    'function f() { $; { var match } }',
    'function f() { $; function match() {} }',
    'const f = function match() { return $ }',
    'try {} catch (match) { $ }',
    'for (const match of []) $',
    'class K { constructor(private match) { $ } }',
    'function f() { $; enum match {} }',
  ])('another match is left alone: %s', (place) => {
    expect(compile(IMPORT + place.replace('$', 'match(1).otherwise(g)'), 'a.ts')).toEqual({ skips: [] })
  })

  test.each([
    ['imports another match', `import { match } from 'ts-pattern'; import 'match2'; match(1).otherwise(f)`, 'a.ts'],
    ['only passes it on', `import { match } from 'match2'; export { match }; type M = typeof match`, 'a.ts'],
    ['has the name in types', `${IMPORT}let x: [match: string], y = z as (...match: []) => void`, 'a.ts'],
    ['is imported as text', `${IMPORT}match(1).otherwise(f)`, 'a.ts?raw'],
    ['only declares types', `${IMPORT}export declare const start: typeof match; export default match`, 'a.d.mts'],
    ['is the styles of a component', `a { content: 'match2' }`, 'A.vue?type=style'],
    ['is no script', `${IMPORT}match(1).otherwise(f)`, 'a.md'],
  ])('a file that %s is left alone', (_title, code, name) => expect(compile(code, name)).toEqual({ skips: [] }))

  test.each(['a.js', 'a.mjs', 'a.jsx', 'a.tsx', 'a.js?v=1', 'A.vue?type=script&lang.tsx'])(
    '%s may hold JSX',
    (name) => {
      expect(compiledWhole(`${IMPORT}export default <p>{match(1).otherwise(() => <b />)}</p>`, name)).toContain('<b />')
    },
  )
})

test.each([
  [`const open = match(x).with('a', f)`, 'it does not end in .exhaustive() or .otherwise() in the same expression'],
  ['const alias = match', 'match is used as a value, and not called'],
  ['matchN(...all).otherwise(f)', 'matchN() has a spread argument'],
  ['match(x).with(...one).exhaustive()', '.with() has a spread argument'],
  [`match2(x, y).with('a', f).exhaustive()`, '.with() has the wrong number of arguments'],
  [`match(x).by('a', 'b').with('a', f).exhaustive()`, '.with() has the wrong number of arguments'],
  [`match(x).by('a', 'b').cases({ a: f }).exhaustive()`, 'several keys have no step .cases()'],
  ['match(x).by(1, 2, 3, 4, 5, 6, 7, 8, 9).otherwise(f)', '.by() has the wrong number of arguments'],
  ['matchN(x).otherwise(f)', 'matchN() has the wrong number of arguments'],
  ['match(x)?.otherwise(f)', '.otherwise() is called with ?.'],
  ['match(x)[step](f)', 'the name of a step is computed'],
  ['match(x).different(f).exhaustive()', 'match() has no step .different()'],
  [`match(x).with('a', f).by('type').exhaustive()`, '.by() does not come first'],
  [
    `function f(x) { 'worklet'; return () => match(x).otherwise(g) }`,
    `it is in a function with the directive 'worklet', which a tool may run elsewhere`,
  ],
  [`const library = require('match2')`, 'require() is not followed, only import'],
])('%s is left whole, with its place and reason', (line, reason) => {
  const { compiled, skips } = compile(`${IMPORT}match(0).otherwise(f)\n\n${line}`, 'a.ts')
  expect(skips).toEqual([{ line: 4, column: line.search(/match|require/) + 1, reason }])
  expect(compiled.code).toContain(line)
})

test('a file that does not parse is a skip, at the fault', () => {
  expect(compile(`${IMPORT}match(1).otherwise(f)\n  )`, 'a.ts')).toEqual({
    skips: [{ line: 3, column: 3, reason: expect.stringContaining('the file does not parse') }],
  })
})

test('a chain too long to walk does not fail the build', () => {
  const { compiled, skips } = compile(`${IMPORT}match(0)${'.with(1, f)'.repeat(5000)}.exhaustive()`, 'a.ts')
  expect([compiled, skips]).toMatchObject([undefined, [{ reason: expect.stringContaining('nested too deeply') }]])
})

test('kept code maps to its own line and column, and a miss to the closing step', () => {
  const code = `${IMPORT}const f = (x, y) => match(x)
    .with('a', () => { throw called })
    .with('b', () =>
      match(y).otherwise(() => this.inPlace))
    .exhaustive()`
  const { compiled } = compile(code, 'a.ts')
  const placeIn = (text, word) => {
    const lines = text.slice(0, text.indexOf(word)).split('\n')
    return [lines.length - 1, lines.at(-1).length]
  }
  const originOf = (word) => {
    const { originalLine, originalColumn } = new SourceMap(compiled.map).findEntry(...placeIn(compiled.code, word))
    return [originalLine, originalColumn]
  }
  for (const word of ['throw', 'called', 'inPlace']) expect(originOf(word)).toEqual(placeIn(code, word))
  expect(originOf('m2$miss(')[0]).toBe(5)
})

test('output grows with the cases, not with the product of the tags', () => {
  const bytesFor = (cases) => {
    const steps = Array.from({ length: cases }, (_item, at) => {
      const sides = [0, 1, 2].map((side) => (side === at % 3 ? `['a${at}', 'b${at}']` : '_'))
      return `.when(${sides}, (a) => a.ok, () => ${at})`
    })
    return compiledWhole(`${IMPORT}const f = (a, b, c) => matchN(a, b, c)${steps.join('')}.exhaustive()`).length
  }
  expect(bytesFor(300)).toBeLessThan(bytesFor(30) * 10)
})
