import { describe, expect, test } from 'vitest'
import { BACKEND, lintAndCompile, stubsIn } from './project.js'

const PRELUDE = `import { _, match, match2, matcher, matcher2, matcherN, matchN, typeOf, union } from 'match2'
import { family, fromClasses, fromGuards, fromKeys } from '@match2/adapters'
type Shape = { _tag: 'Circle'; r: number } | { _tag: 'Rect'; w: number } | { _tag: 'Ray' }
declare const shape: Shape
const f = () => 1
`
const BEASTS = `class Wolf { howls = true }
class Pup extends Wolf {}
class Lynx { lives = 9 }
const Beasts = fromClasses({ Wolf, Pup, Lynx })
const wolves = family(Beasts, Wolf)
`
const tags = (prefix, count) => Array.from({ length: count }, (_each, index) => `'${prefix}${index}'`).join(' | ')

// Each has the code, the cases of the first suggestion, and those of the second if there is one.
const SAMPLES = {
  'one value': ["match(shape).with('Circle', f).exhaustive()", ["with 'Rect'", "with 'Ray'"]],
  'one value, built': [
    'matcher<Shape, [n: number]>().returns<number>().cases({ Rect: f, Ray: f }).exhaustive(f)',
    ["with 'Circle'"],
  ],
  'a guard covers nothing': [
    "match(shape).when('Ray', () => true, f).with(['Circle', 'Rect'], f).exhaustive()",
    ["with 'Ray'"],
  ],
  'a family': [
    `${BEASTS}matcher<Wolf | Lynx>().by(Beasts).with(family(Beasts, Wolf), f).exhaustive()`,
    ["with 'Lynx'"],
  ],
  'families in a pair': [
    `${BEASTS}matcher2<Wolf | Lynx, Wolf | Lynx>().by(Beasts).either(wolves, 'Lynx', f).with(wolves, wolves, f).exhaustive()`,
    ["with 'Lynx', 'Lynx'"],
  ],
  'a stored prefix': [
    "const prefix = match(shape).with(['Circle', 'Rect'], f); prefix['exhaustive']()",
    ["with 'Ray'"],
  ],
  'a prefix that may be absent': [
    "const prefix = shape ? match(shape).with(['Circle', 'Rect'], f) : null; prefix?.exhaustive()",
    ["with 'Ray'"],
  ],
  'a forgotten variant': [
    "match2(shape, shape).with(['Circle', 'Rect'], ['Circle', 'Rect'], f).exhaustive()",
    ["with 'Circle', 'Ray'", "with 'Rect', 'Ray'", "with 'Ray', 'Circle'", "with 'Ray', 'Rect'", "with 'Ray', 'Ray'"],
    ["either 'Circle', 'Ray'", "either 'Rect', 'Ray'", "with 'Ray', 'Ray'"],
  ],
  'one order': [
    "matcher2<Shape, Shape>().with('Circle', _, f).with(_, ['Rect', 'Ray'], f).exhaustive()",
    ["with 'Rect', 'Circle'", "with 'Ray', 'Circle'"],
  ],
  'after different': [
    "matcher2<Shape, Shape>().different(f).with('Ray', _, f).exhaustive()",
    ["with 'Circle', 'Circle'", "with 'Rect', 'Rect'"],
  ],
  'two properties': [
    "matcher2<{ a: 'on' }, { b?: 'go' }>().by('a', 'b').exhaustive()",
    ["with 'on', undefined", "with 'on', 'go'"],
  ],
  'booleans and null': ['matcher<boolean | null>().exhaustive()', ['with null', 'with false', 'with true']],
  numbers: [
    "matcher<-1 | 1.5 | 1e21 | -2n | '1.5'>().exhaustive()",
    ['with -1', 'with 1.5', 'with 1e+21', 'with -2n', "with '1.5'"],
  ],
  'odd strings': [
    String.raw`matcher2<"it's" | 'a × b' | '"\\"\n' | '' | '_' | '{{list}}', 'null'>().exhaustive()`,
    [String.raw`'it\'s'`, "'a × b'", String.raw`'"\\"\n'`, "''", "'_'", "'{{list}}'"].map(
      (tag) => `with ${tag}, 'null'`,
    ),
  ],
  enums: [
    "enum Level { Low, High }\nconst enum Mode { On = 'on', 'half-on' = 'half' }\nmatcher2<Level, Mode>().with(Level.Low, Mode.On, f).exhaustive()",
    ["with Level.Low, Mode['half-on']", 'with Level.High, Mode.On', "with Level.High, Mode['half-on']"],
  ],
  'an enum of one member': [
    "export enum Only { One = 'one' }\nmatcher<{ _tag: Only }>().exhaustive()",
    ['with Only.One'],
  ],
  'two enums of the same values': [
    'enum A { X, Y }\nenum B { P, Q }\nmatcher2<A, B>().with(A.X, B.P, f).with(A.Y, B.Q, f).exhaustive()',
    ['with A.X, B.Q', 'with A.Y, B.P'],
    ['either A.X, B.Q'],
  ],
  'an enum and a string of one value': ["enum E { A = 'a' }\nmatcher<E | 'a'>().exhaustive()", ['with E.A']],
  'unique symbols': [
    'const on = Symbol()\nexport default class Keys { static readonly off: unique symbol = Symbol() }\nmatcher<typeof on | typeof Keys.off>().exhaustive()',
    ['with on', 'with Keys.off'],
  ],
  'a union as adapter': [
    "match(shape).by(union<Shape>().of('Circle', 'Rect', 'Ray')).with('Rect', f).exhaustive()",
    ["with 'Circle'", "with 'Ray'"],
  ],
  classes: [
    'class Cat { lives = 9 }\nclass Dog { barks = true }\nmatcher2<Cat | Dog, Cat | Dog>().by(fromClasses({ Cat, Dog })).exhaustive()',
    ["with 'Cat', 'Cat'", "with 'Cat', 'Dog'", "with 'Dog', 'Cat'", "with 'Dog', 'Dog'"],
    ["either 'Cat', 'Dog'", "with 'Cat', 'Cat'", "with 'Dog', 'Dog'"],
  ],
  'values that the adapter does not list': [
    "matcher<unknown>().by(fromGuards({ Text: (x: unknown): x is string => typeof x === 'string' })).exhaustive()",
    ["with 'Text'", 'with null', 'with undefined', 'with untagged'],
  ],
  'values with no tag, after .different': [
    "matcher2<{}, {}>().by(fromClasses({ Date, Map })).with('Date', 'Date', f).different(f).exhaustive()",
    ["with 'Map', 'Map'", 'with untagged, untagged'],
  ],
  'kinds and keys': [
    "matcher2<string | string[], { a: 1 } | { b: 1 }>().by(typeOf, fromKeys('a')).with('string', _, f).exhaustive()",
    ["with 'array', 'a'", "with 'array', untagged"],
  ],
  'any string or number': [
    "matcher2<string | number, 'x' | 'y'>().with('a', 'x', f).exhaustive()",
    ["with _, 'x'", "with _, 'y'"],
  ],
  'wildcards on both sides': [
    `type Id = 'none' | \`id-\${number}\`\nmatcher2<Id, Id>().exhaustive()`,
    ["with 'none', 'none'", "with 'none', _", "with _, 'none'", 'with _, _'],
    ["with 'none', 'none'", "either 'none', _", 'with _, _'],
  ],
  'three values': [
    "matchN(shape, true as boolean, shape).with(['Circle', 'Rect'], _, _, f).with(_, _, ['Rect', 'Ray'], f).exhaustive()",
    ["with 'Ray', false, 'Circle'", "with 'Ray', true, 'Circle'"],
  ],
  'four values, built': [
    "enum E { A }\nmatcherN<[{ type: E }, string, null | 1, Shape], [n: number]>().by('type', '_tag', '_tag', '_tag').with(_, _, _, ['Rect', 'Ray'], f).exhaustive()",
    ["with E.A, _, null, 'Circle'", "with E.A, _, 1, 'Circle'"],
  ],
  'two values by matchN, which has no either': [
    'matcherN<[1 | 2, 1 | 2]>().with(1, 1, f).with(2, 2, f).exhaustive()',
    ['with 1, 2', 'with 2, 1'],
  ],
  'several keys, of which a variant lacks some': [
    "matcher<{ tag: 'Loading' } | { tag: 'Done'; value: Shape; late?: true }>().by('tag', ['value', '_tag'], 'late').with(_, ['Rect', 'Ray'], _, f).exhaustive()",
    ["with 'Loading', _, _", "with 'Done', 'Circle', undefined", "with 'Done', 'Circle', true"],
  ],
  'a key that only one of two like variants has': [
    "matcher<{ a: 1 } | { a: 1; b: 2 } | { b: 3 } | { c: 4 } | null>().by('a', 'b').with(1, 2, f).exhaustive()",
    ['with undefined, undefined', 'with _, 3', 'with null, null', 'with 1, undefined'],
  ],
  'a union of tuples, as a type parameter': [
    "const g = <T extends ['say', string] | ['say', 'hi', 1] | ['go', Shape] | ['quit']>(t: T) => match(t).by(0, 1).exhaustive()",
    ["with 'say', 'hi'", "with 'quit', _", "with 'say', _", "with 'go', _"],
  ],
  paths: [
    "type Event = { meta: { kind: 'a' }; a: 1 } | { meta?: { kind: 'b' } }\nmatcher2<Event, Shape>().by(['meta', 'kind'], '_tag').with(_, ['Rect', 'Ray'], f).exhaustive()",
    ["with 'a', 'Circle'", "with 'b', 'Circle'", "with undefined, 'Circle'"],
  ],
  'a type parameter': [
    "const g = <S extends Shape>(s: S) => match(s).with('Circle', ({ r }) => r).exhaustive()",
    ["with 'Rect'", "with 'Ray'"],
  ],
  'type parameters in a pair': [
    "const g = <S extends Shape, T extends Shape>(s: S, t: T) => match2(s, t).with('Ray', _, f).with(_, 'Ray', f).with('Rect', 'Rect', f).exhaustive()",
    ["with 'Circle', 'Circle'", "with 'Circle', 'Rect'", "with 'Rect', 'Circle'"],
    ["either 'Circle', 'Rect'", "with 'Circle', 'Circle'"],
  ],
  'type parameters among three values': [
    "const g = <S extends Shape, T extends 'x' | 'y'>(s: S, t: T) => matchN(s, t, 0).with(['Circle', 'Rect'], _, _, f).exhaustive()",
    ["with 'Ray', 'x', 0", "with 'Ray', 'y', 0"],
  ],
  this: [
    "class Door { state: 'open' | 'shut' = 'open'; g() { return match(this).by('state').with('open', f).exhaustive() } }",
    ["with 'shut'"],
  ],
  'branded tags': [
    "type Brand = { brand: 1 }\nmatcher<'down' | ('up' & Brand) | (string & Brand)>().exhaustive()",
    ["with 'down'", "with 'up'", 'with _'],
  ],
  'a tag that is an object': [
    "matcher<{ at: 'idle' | { busy: 1 } }>().by('at').exhaustive()",
    ["with 'idle'", 'with _'],
  ],
  'a member with no tag': [
    "matcher<{ title: string } | { type: 'num' }>().by('type').exhaustive()",
    ["with 'num'", 'with undefined'],
  ],
  'objects with no _tag on one side': [
    'matcher2<{ id: string } | null, boolean>().with(_, true, f).exhaustive()',
    ['with null, false', 'with _, false'],
  ],
  'a class that the value cannot be': [
    'class Ok<T> { constructor(readonly value: T) {} }\nclass Err { why = 1 }\nclass Busy { since = 1 }\nmatcher<Ok<1> | Err>().by(fromClasses({ Ok, Err, Busy })).exhaustive()',
    ["with 'Ok'", "with 'Err'"],
  ],
}

const OTHER_SAMPLES = {
  misspelled: "match(shape).with('Circel', f).with(['Rect', 'Ray'], f).exhaustive()",
  wrongFamily: `${BEASTS}matcher<Wolf | Lynx>().by(Beasts).with(family(Beasts, Date), f).exhaustive()`,
  eight: `type K = ${tags('k', 10)}\nmatcherN<[K, K, K, K, K, K, K, K]>().with(${Array(8).fill("'k0'")}, f).exhaustive()`,
  complete:
    'match(shape).with(_, f).exhaustive(); match2(shape, 1).with(_, 1, f).exhaustive(); match(shape).otherwise(f); ({ exhaustive: f }).exhaustive()',
  untyped: 'const { x } = macro(); match(x).with(_, f).exhaustive(); matchN(x, 1, 1).with(_, _, _, f).exhaustive()',
  untagged: 'match({ kind: 1 }).exhaustive()',
  two: "match(shape).with('Ray', () => match(true as boolean).exhaustive()).exhaustive()",
  ninetyNine: `matcher2<${tags('a', 9)}, ${tags('b', 11)}>().exhaustive()`,
  grid: `type K = ${tags('k', 25)}\nmatcher2<K, K>().with('k0', _, f).with('k1', ['k1', 'k2'], f).exhaustive()`,
  long: `matcher<${tags('t', 300)}>().with('t7', f).exhaustive()`,
}

const codes = { ...OTHER_SAMPLES, ...Object.fromEntries(Object.entries(SAMPLES).map(([name, [code]]) => [name, code])) }
const linted = await lintAndCompile(
  Object.fromEntries(Object.entries(codes).map(([name, code]) => [`${name}.ts`, PRELUDE + code])),
)
const of = (name) => linted[`${name}.ts`]

test.each(Object.entries(SAMPLES))('%s', (name, [, ...suggestions]) => {
  const { messages, results, errors } = of(name)
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['@match2/missing-cases'])
  // The order of a union is the compiler's.
  expect(results.map((code) => stubsIn(code).sort())).toEqual(suggestions.map((stubs) => stubs.toSorted()))
  expect(errors).toEqual([])
})

test('a complete match, a fallback and the method of another object are left alone', () => {
  expect(of('complete')).toMatchObject({ messages: [], errors: [] })
})

test('where no tag can be read, the compiler alone speaks', () => {
  expect(of('untagged').messages).toEqual([])
  expect(of('untagged').errors.join()).toContain('no _tag')
})

test('a value that the compiler could not type has no gaps', () => {
  expect(of('untyped').messages).toEqual([])
})

test('a misspelled tag is not reported again as a gap', () => {
  expect(of('misspelled').messages).toEqual([])
  expect(of('misspelled').errors.join()).toContain('Circel')
})

test('a wrong family is not reported again as a gap', () => {
  expect(of('wrongFamily')).toMatchObject({ messages: [], errors: [expect.stringContaining('This family is empty')] })
})

test('nested matches are each reported', () => {
  expect(of('two').messages).toHaveLength(2)
  expect(of('two').errors).toEqual([])
})

test('the message lists the gaps, and quotes a tag that could be misread', () => {
  expect(of('a forgotten variant').messages[0].message).toBe(
    // TypeScript 7 sorts a union.
    `Cases are missing (5): Circle × Ray, Rect × Ray, Ray × Circle, ${BACKEND ? 'Ray × Ray, Ray × Rect' : 'Ray × Rect, Ray × Ray'}`,
  )
  expect(of('values with no tag, after .different').messages[0].message).toContain(
    'a value with no tag × a value with no tag',
  )
  expect(of('odd strings').messages[0].message).toContain('"a × b" × "null"')
  expect(of('enums').messages[0].message).toContain('Level.High × Mode.On')
})

describe('many gaps', () => {
  test('below a hundred, each has its case', () => {
    expect(stubsIn(of('ninetyNine').results[0])).toHaveLength(99)
    expect(of('ninetyNine').errors).toEqual([])
  })

  test('hundreds are grouped by lists that name every tag', () => {
    const { messages, results, errors } = of('grid')
    expect(messages[0].message).toContain(`Cases are missing (598): k1 × [k0, ${BACKEND ? 'k10' : 'k3'}, `)
    const [plain, either] = results.map(stubsIn)
    expect(plain).toHaveLength(2)
    expect(either.length).toBeLessThan(50)
    expect(either.filter((stub) => stub.startsWith('either'))).not.toEqual([])
    expect([...plain, ...either].filter((stub) => stub.includes('_'))).toEqual([])
    expect(errors).toEqual([])
  })

  test('those of eight values are never listed one by one', () => {
    const { messages, results, errors } = of('eight')
    expect(messages[0].message).toContain('(99999999)')
    expect(stubsIn(results[0])).toHaveLength(8)
    expect(errors).toEqual([])
  })

  test('a long list is wrapped in the code, and cut short in the message', () => {
    const { messages, results, errors } = of('long')
    const [stub, ...others] = stubsIn(results[0])
    expect(others).toEqual([])
    expect(stub.match(/'t\d+'/g)).toHaveLength(299)
    expect(stub.split('\n').filter((line) => line.length > 100)).toEqual([])
    expect(messages[0].message).toMatch(/, and 269 more]$/)
    expect(errors).toEqual([])
  })
})
