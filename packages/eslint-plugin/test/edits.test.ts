import { expect, test } from 'vitest'
import { lintAndCompile, stubsIn } from './project.js'

const OTHERS = {
  'kinds.ts': `export enum Kind { A = 'a' }
    export type Item = { _tag: Kind }
    enum Hidden { H = 'h' }
    enum Count { Zero }
    export type Secret = { _tag: Hidden }
    export type Counted = { _tag: Count }
    export namespace Outer { export enum Inner { I = 'i' } }
    export const stop = Symbol()`,
  'types.ts': "export type { Item, Kind } from './kinds.js'",
  'star.ts': "export type * from './kinds.js'",
  'default.ts': "enum Side { Left = 'l' }\nexport default Side\nexport type Sided = { _tag: Side }",
  'syntax.ts': "import type { TSESTree } from '@typescript-eslint/utils'\nexport type Comment = TSESTree.LineComment",
  'shop/kinds.ts': "export enum Size { S = 's' }",
  'shop/order.ts': "import type { Size } from './kinds.js'\nexport type Order = { _tag: Size }",
  'mail/src/kinds.ts': "export enum Post { P = 'p' }\nexport enum Inner { I = 'i' }",
  'mail/src/index.ts': `import type { Inner } from './kinds.js'
    export { Post } from './kinds.js'
    export type Sealed = { _tag: Inner }`,
  'letter.ts': `import type { Post } from '@mail'
    export type Letter = { _tag: Post }
    export type { Order } from '@shop/order.js'`,
  'barrel.ts': "export * from 'match2'",
  'prefix.ts': "import { matcher } from 'match2'\nexport const prefix = matcher<string>()",
}

const MATCHER = "import { matcher } from 'match2'\n"
const KIND = 'matcher<Item>().exhaustive()'
const WILD = 'matcher<string>().exhaustive()'

// Each has the code, a part of what it becomes, and the case that is written.
const IMPORTS = {
  'adds _': [MATCHER + WILD, "import { _, matcher } from 'match2'", '_'],
  'adds _ on a line of its own': [`import {\n\tmatcher,\n} from 'match2'\n${WILD}`, '{\n\t_,\n\tmatcher,\n}', '_'],
  'adds _ from core': [`import { matcher } from '@match2/core'\n${WILD}`, "{ _, matcher } from '@match2/core'", '_'],
  'adds _ from a barrel': [`import { matcher } from './barrel.js'\n${WILD}`, "{ _, matcher } from './barrel.js'", '_'],
  'adds _ for an imported prefix': [
    "import { prefix } from './prefix.js' // why\nprefix.exhaustive()",
    "// why\nimport { _ } from 'match2'\n",
    '_',
  ],
  'adds _ after a directive': [
    `'use client'\nconst { matcher } = await import('match2')\nexport const m = ${WILD}`,
    "'use client'\nimport { _ } from 'match2'\n",
    '_',
  ],
  'uses an alias of _': [`import { _ as all, matcher } from 'match2'\n${WILD}`, '{ _ as all, matcher }', 'all'],
  'uses a namespace': [`import * as M from 'match2'\nM.${WILD}`, "'match2'\nM.", 'M._'],
  'avoids another _': [`${MATCHER}const _ = 1, any = 2\n${WILD}`, '{ _ as any2, matcher }', 'any2'],
  'avoids a parameter that hides _': [
    `import { _, matcher } from 'match2'\nexport const f = (_: 1) => ${WILD}`,
    '{ _ as any, _, matcher }',
    'any',
  ],
  'uses an alias of an enum': [
    `${MATCHER}import { type Item, Kind as K } from './kinds.js'\n${KIND}`,
    '{ type Item, Kind as K }',
    'K.A',
  ],
  'adds an enum': [`${MATCHER}import { type Item } from './kinds.js'\n${KIND}`, '{ Kind, type Item }', 'Kind.A'],
  'adds an enum beside an import of types': [
    `${MATCHER}import type { Item } from './kinds.js'\n${KIND}`,
    "\nimport { Kind } from './kinds.js'\n",
    'Kind.A',
  ],
  'makes a value of a type import': [
    `${MATCHER}import type { Item, Kind } from './kinds.js'\n${KIND}`,
    'import { type Item, Kind }',
    'Kind.A',
  ],
  'makes a value of a type specifier': [
    `${MATCHER}import { type Item, type Kind as K } from './kinds.js'\n${KIND}`,
    '{ type Item, Kind as K }',
    'K.A',
  ],
  'goes past an export of types': [
    `${MATCHER}import type { Item } from './types.js'\n${KIND}`,
    "import { Kind } from './kinds.js'",
    'Kind.A',
  ],
  'goes past an export of all types': [
    `${MATCHER}import type { Item } from './star.js'\n${KIND}`,
    "import { Kind } from './kinds.js'",
    'Kind.A',
  ],
  'avoids a type of the same name': [
    `${MATCHER}import { type Item } from './kinds.js'\ntype Kind = 1\n${KIND}`,
    'Kind as Kind2',
    'Kind2.A',
  ],
  'adds a namespace': [
    `${MATCHER}import type { Outer } from './kinds.js'\nmatcher<Outer.Inner>().exhaustive()`,
    'import { Outer }',
    'Outer.Inner.I',
  ],
  'adds a default export': [
    `${MATCHER}import type { Sided } from './default.js'\nmatcher<Sided>().exhaustive()`,
    '{ default as Side }',
    'Side.Left',
  ],
  'adds the enum of a package that another file imports': [
    `${MATCHER}import type { Comment } from './syntax.js'\nmatcher<Comment>().by('type').exhaustive()`,
    "import { AST_TOKEN_TYPES } from '@typescript-eslint/utils'",
    'AST_TOKEN_TYPES.Line',
  ],
  'keeps the alias that the file imports': [
    `${MATCHER}import type { Post } from '@mail'\nmatcher<Post>().exhaustive()`,
    "import { Post } from '@mail'",
    'Post.P',
  ],
  'goes by the alias that the file uses': [
    `${MATCHER}import type { Order } from '@shop/order.js'\nmatcher<Order>().exhaustive()`,
    "import { Size } from '@shop/kinds.js'",
    'Size.S',
  ],
  'goes by an alias into another package': [
    `${MATCHER}import type { Order } from './letter.js'\nmatcher<Order>().exhaustive()`,
    "import { Size } from '@shop/kinds.js'",
    'Size.S',
  ],
  'goes by the entry of another package': [
    `${MATCHER}import type { Letter } from './letter.js'\nmatcher<Letter>().exhaustive()`,
    "import { Post } from '@mail'",
    'Post.P',
  ],
  'passes an alias by, as the file does': [
    `${MATCHER}import type { Order } from './shop/order.js'\nmatcher<Order>().exhaustive()`,
    "import { Size } from './shop/kinds.js'",
    'Size.S',
  ],
  'adds a symbol': [
    `${MATCHER}import type * as K from './kinds.js'\nmatcher<typeof K.stop>().exhaustive()`,
    'import { stop }',
    'stop',
  ],
  'writes a hidden numeric enum as a number': [
    `${MATCHER}import type { Counted } from './kinds.js'\nmatcher<Counted>().exhaustive()`,
    MATCHER,
    '0',
  ],
}

// What lies between `«` and `»` is what the suggestion adds.
const LAYOUTS = {
  'tabs, double quotes, semicolons and CRLF': [
    'import { matcher } from "match2";',
    'export function build() {',
    '\treturn matcher<"a" | \'"\'>()',
    '\t\t.with("a", () => 1)«',
    '\t\t.with("\\"", () => {',
    '\t\t\tthrow new Error("Not implemented: \\"\\\\\\"\\"");',
    '\t\t})»',
    '\t\t.exhaustive();',
    '}',
  ].join('\r\n'),
  'four spaces and comments': `${MATCHER}
/**
 * One space is no indentation.
 * Nor here.
 */
matcher<'a' | 'b'>()
    .with('a', () => 1) // about a«
    .with('b', () => {
        throw new Error('Not implemented: b')
    })»
    // about the end
    .exhaustive()`,
  'one line': `${MATCHER}if (Date.now()) {
  (matcher<'a'>())«
    .with('a', () => {
      throw new Error('Not implemented: a')
    })
    ».exhaustive()
}`,
  'an Error of its own': `${MATCHER}const Error = 1
matcher<'a'>()«
  .with('a', () => {
    throw new globalThis.Error('Not implemented: a')
  })»
  .exhaustive()`,
}

// Each `‸` marks a match whose result nobody reads.
const VOID = `import { match } from 'match2'
const prefix = match('a' as const).with('a', () => 1)
declare function on(listener?: () => void): void
declare function keep<Result>(make: () => Result, log?: () => unknown): Result
on(() => ‸match('a' as const).with('a', () => 1))
on(async () => ‸prefix)
on(function () { return Date.now() ? ‸prefix : 0 })
export const props: { onBlur(): void } = { onBlur() { return ‸prefix } }
const named = () => ‸prefix
function declared(_unused?: 1) { return ‸prefix }
on(named), on(declared)
const shared = () => prefix
export const exported = () => prefix
const unused = () => prefix
on(shared), on(exported), shared().exhaustive()
keep(() => prefix, () => prefix).exhaustive()
on(() => () => prefix)
on(() => prefix.exhaustive())`

const files = [
  ...Object.entries(IMPORTS).map(([name, [code]]) => [name, code]),
  ...Object.entries(LAYOUTS).map(([name, code]) => [name, code.replace(/«[^»]*»/g, '')]),
  ['hidden', `${MATCHER}import type { Secret } from './kinds.js'\nmatcher<Secret>().exhaustive()`],
  ['sealed', `${MATCHER}import type { Sealed } from '@mail'\nmatcher<Sealed>().exhaustive()`],
  ['void', VOID.replaceAll('‸', '')],
]
const linted = await lintAndCompile(Object.fromEntries(files.map(([name, code]) => [`${name}.ts`, code])), OTHERS, {
  verbatimModuleSyntax: true,
  paths: { '@shop/*': ['./shop/*'], '@mail': ['./mail/src/index.ts'] },
})

test.each(Object.entries(IMPORTS))('%s', (name, [, part, selector]) => {
  const { results, errors } = linted[`${name}.ts`]
  expect(results[0]).toContain(part)
  expect(stubsIn(results[0])).toEqual([`with ${selector}`])
  expect(errors).toEqual([])
})

test.each(Object.entries(LAYOUTS))('keeps %s', (name, code) => {
  expect(linted[`${name}.ts`]).toMatchObject({ results: [code.replace(/[«»]/g, '')], errors: [] })
})

test('a tag that the file cannot name gets no catch-all, and the message says why', () => {
  const [{ message, suggestions }] = linted['hidden.ts'].messages
  expect(message).toBe('Cases are missing (1): Hidden.H. They cannot be written until this file can import Hidden.H.')
  expect(suggestions).toBeUndefined()
})

test('an enum that another package keeps to itself is not imported by a relative path', () => {
  expect(linted['sealed.ts'].messages).toMatchObject([{ messageId: 'unnameable' }])
})

test('a match that is returned as void is reported, and closed', () => {
  const closed = VOID.replace(/‸(prefix|match.*=> 1\))/g, '$1.exhaustive()')
  expect(linted['void.ts']).toMatchObject({ results: [closed], errors: [] })
})

test('checked CommonJS gets a require, and a bundled project an import with no extension', async () => {
  const files = {
    'old.cjs': "const { match } = require('match2')\nconst _ = 1\nmatch(String(_)).exhaustive()",
    'bundled.ts': `${MATCHER}import type { Item } from './types'\n${KIND}`,
    'aliased.ts': `${MATCHER}import type { Item } from '@/types'\n${KIND}`,
  }
  const others = { 'kinds.ts': OTHERS['kinds.ts'], 'types.ts': OTHERS['types.ts'] }
  const linted = await lintAndCompile(files, others, { checkJs: true, module: 'preserve', paths: { '@/*': ['./*'] } })
  expect(linted['old.cjs'].results[0]).toContain("const { _: any } = require('match2')\n")
  expect(linted['bundled.ts'].results[0]).toContain("import { Kind } from './kinds'\n")
  expect(linted['aliased.ts'].results[0]).toContain("import { Kind } from '@/kinds'\n")
  expect(Object.values(linted).flatMap(({ errors }) => errors)).toEqual([])
})
