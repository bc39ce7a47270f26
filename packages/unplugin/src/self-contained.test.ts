// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are programs
import { parse } from 'acorn'
import { parseSync } from 'oxc-parser'
import { walk } from 'oxc-walker'
import { describe, expect, test } from 'vitest'
import { compile } from './compile.js'
import { compiledWhole, IMPORT, load, same } from './run.fixture.js'

/** For each call of `name`, how many functions lie around it. */
function depthsOf(name, code) {
  const depths = []
  let depth = 0
  walk(parseSync('a.tsx', code).program, {
    enter(node) {
      if (/Function/.test(node.type)) depth++
      if (node.type === 'CallExpression' && code.startsWith(`${name}(`, node.start)) depths.push(depth)
    },
    leave(node) {
      if (/Function/.test(node.type)) depth--
    },
  })
  return depths
}

const manyCases = (handler) => Array.from({ length: 20 }, (_item, at) => `.with(${at}, ${handler})`).join('')

describe('a match keeps to itself', () => {
  same({
    'a class that names itself in a static initialiser': [
      `class Theme { static of(m) { return match(m).with('light', () => new Theme()).exhaustive() }; static DEFAULT = Theme.of('light') }
      export const result = Theme.DEFAULT instanceof Theme`,
      true,
    ],
    'a captured value is not read before its case is chosen': [
      `const f = (x) => match(x).with('a', () => 1).otherwise(() => late); export const result = f('a'); const late = 2`,
      1,
    ],
    'a parameter hides no name from another step': [
      `const f = (x, a, b, c) => match(x).with(1, (a) => a).with(2, (b) => b).with(3, (c) => c).with(b, () => a).otherwise(() => ({ c }))
      export const result = [1, 2, 3, 4, 5].map((x) => f(x, 'a', 4, 'c'))`,
      [1, 2, 3, 'a', { c: 'c' }],
    ],
    'nor the library from a miss': [
      `const f = (x) => match(x).with(1, (match) => match).exhaustive()
      export const result = [f(1)]; try { f(2) } catch (error) { result.push(error.name) }`,
      [1, 'NoMatchError'],
    ],
    'each call has its own parameters': [
      `const f = (x) => match(x).with(0, () => []).otherwise((n) => [() => n, ...f(n - 1)]); export const result = f(2).map((get) => get())`,
      [2, 1],
    ],
    'patterns, with types, defaults and holes': [
      `const f = (x, d) => match(x).by(0)
        .with('a', ([, { n: m }]: [string, { n: number }]) => m).with('b', ({ 1: m = d }) => m)
        .with('c', ([, ...rest]) => rest).otherwise((one?: string[], two?: 2) => two ?? one[0])
      export const result = [['a', { n: 1 }], ['b'], ['c', 3], ['e']].map((x) => f(x, 2))`,
      [1, 2, [3], 'e'],
    ],
    'a match that is the whole body of a handler': [
      `const f = (a, b) => match(a).with(1, (x) => match(b).with(1, (y) => x + y).otherwise((x) => -x)).otherwise((y) => (match(y).otherwise((x) => x)) as 0)
      export const result = [f(1, 1), f(1, 5), f(7, 0)]`,
      [2, -5, 7],
    ],
    'a return with an else, and in a loop with a finally': [
      `function f(x, seen) { for (;;) try { if (x) return match(x).otherwise((y) => y); else return match(x).otherwise(() => 'none') } finally { seen.push(x) } }
      const seen = []; export const result = [f(1, seen), f(0, seen), seen]`,
      [1, 'none', [1, 0]],
    ],
    'await in the steps of an operand, whose result is a promise': [
      `async function f() { const [own] = [match(await 1).with(await 0, () => 0).cases({ [await 1]: await (async () => 'late') }).exhaustive()]; return [own instanceof Promise, await own] }
      export const result = f()`,
      [true, 'late'],
    ],
  })

  same(
    {
      'a parameter does not hide the factory of JSX': [
        `const h = (tag) => tag, f = (x) => match(x).with(0, (h) => h)${manyCases('() => <b />')}.exhaustive()
        export const result = [f(0), f(1)]`,
        [0, 'b'],
      ],
    },
    'program.tsx',
  )

  test('it declares nothing in the code around it', () => {
    const before = 'export function f(x) { const a = '
    const code = compiledWhole(`${IMPORT}${before}match(x).otherwise(() => 1); return a }`)
    expect(code).toContain(`${before}((`)
    expect(code).toMatch(/\}\)\(x\); return a \}\n/)
  })

  test('a long chain takes little of the stack', () => {
    const steps = Array.from({ length: 300 }, (_item, at) => `.with('a${at}', _, (a, b) => a + b)`).join('')
    const code = `${IMPORT}export const f = (n) => match2(n, 1)${steps}.with(0, _, () => 0).otherwise((a, b) => f(a - b) + 1)`
    expect(load(compiledWhole(code)).f(2500)).toBe(2500)
  })

  test('compiled code is left as it is by a second run', () => {
    const code = compiledWhole(`${IMPORT}export const f = (x, g) => match(x).with(1, g).exhaustive()`)
    expect(compile(code, 'a.js')).toEqual({ skips: [] })
  })

  test("it adds no newer syntax than the file has, as the project's compiler may have run", () => {
    const chains = `M.match2(a, b).by(['x', 'y'], c).with(d, M._, e).either(1, 2, f, g).exhaustive()
      M.match(a).by(b, c).with(1, 2, d).exhaustive(); M.match2(a, b).cases(j).exhaustive()
      function f() { return M.match(a).with(this.k, g).cases({ a: h }).exhaustive() }`
    const codeWith = (more) => compiledWhole(`var M = require('match2'); ${chains}; ${more}`, 'a.js')
    expect(() => parse(codeWith(''), { ecmaVersion: 5 })).not.toThrow()
    expect(() => parse(codeWith('M.match(a).cases({ [h]: () => 1 }).exhaustive()'), { ecmaVersion: 6 })).not.toThrow()
  })
})

describe('in a file with no arrow, a match is a function, and its arguments still see the outer one', () => {
  same({
    'this and arguments': [
      `function f(x) { return match(x).with(arguments[1], String).with(this.k, Boolean).otherwise(Number) }
      export var result = [f.call({ k: 2 }, 1, 1), f.call({ k: 2 }, 2, 1)]`,
      ['1', true],
    ],
    'new.target': [
      `function F() { this.v = match(1).with(new.target ? 1 : 2, String).otherwise(Number) }; export var result = new F().v`,
      '1',
    ],
    super: [
      `export var result = { __proto__: { k: 1 }, f() { return match(1).with(super.k, String).otherwise(Number) } }.f()`,
      '1',
    ],
  })
})

describe('it hides nothing from a compiler that runs later', () => {
  test.each(['useValue', 'React.use', '$state', '$derived.by'])('%s() stays at its depth of functions', (name) => {
    const chain = `match(${name}()).with(${name}(), ${name}()).when(_, g, ${name}())${manyCases(`() => ${name}()`)}.exhaustive()`
    const depths = depthsOf(name, compiledWhole(`${IMPORT}function Component() { return ${chain} }`, 'a.js', true))
    expect(depths.filter((depth) => depth === 1)).toHaveLength(4)
    expect(depths.filter((depth) => depth > 1)).toHaveLength(20)
  })

  test.each([
    ['JSX', 'const a = <b />'],
    ['a hook', 'useState()'],
    ['a directive', `'use memo'`],
  ])('in a function with %s, a returned match is still one call', (_what, line) => {
    const codeWith = (line) =>
      compiledWhole(`${IMPORT}function F(x) { ${line}; return () => match(x).otherwise(() => [x]) }`, 'a.jsx', true)
    expect(codeWith(line)).toContain('return () => m2$values(x).run((m2$value0) =>')
    expect(codeWith('')).toContain('return () => { const m2$value0 = x;')
  })

  test('a member of a local is still read by the component, which then depends on that member alone', () => {
    const code = `${IMPORT}function F(x, props) { useState(); return match(x).with(Kind.A, props.show).exhaustive() }`
    expect(compiledWhole(code, 'a.js', true)).toContain('.call(0, props.show) }')
  })

  test('a handler with a directive stays a function in its scope', () => {
    const handler = `async () => { 'use server'; await save(id) }`
    const code = compiledWhole(`${IMPORT}function Form(id) { return match(id).otherwise(${handler}) }`, 'a.js', true)
    expect(code).toContain(handler)
    expect(code.indexOf(handler)).toBeLessThan(code.indexOf('}) }'))
  })

  test.each(['const a = $', 'const f = () => $', 'go()\n$'])('the mark of a pure call stays on a call: %s', (place) => {
    const code = compiledWhole(IMPORT + place.replace('$', '/* @__PURE__ */ match(1).otherwise(() => 2)'))
    expect(code.match(/__PURE__.{6}/g)).toEqual(['__PURE__ */ (('])
  })
})
