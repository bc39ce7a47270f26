import { upTo } from './programs.js'

const each = (size: number, write: (place: number) => string, between = '\n'): string =>
  upTo(size).map(write).join(between)

const events = (size: number): string => `
  type Value = ${each(size, (at) => `{ type: 'T${at}'; field${at}: number; more: string }`, ' | ')}
  declare const value: Value`

const entries = (size: number): string => each(size, (at) => `T${at}: (v) => v.field${at},`)

export const wideTable = (size: number): string => `import { match } from 'match2'${events(size)}
  export const result: number = match(value).by('type').cases({ ${entries(size)} }).exhaustive()`

export const wideRenderer = (size: number): string => `import { renderer } from '@match2/adapters'${events(size)}
  export const result: number = renderer<Value>().by('type').to<number>({ ${entries(size)} })(value)`

export const wideChain = (size: number): string => `import { match } from 'match2'${events(size)}
  export const result: number = match(value).by('type')
    ${each(size, (at) => `.with('T${at}', (v) => v.field${at})`)}.exhaustive()`

/** Subclasses that add no member are the dearest, since their shapes rule none out. */
export const wideClasses = (size: number): string => `import { fromClasses } from '@match2/adapters'
  import { match } from 'match2'
  abstract class Failure { code = 0 }
  ${each(size, (at) => `class C${at} extends Failure {}`)}
  const Failures = fromClasses({ ${each(size, (at) => `C${at},`)} })
  declare const value: ${each(size, (at) => `C${at}`, ' | ')}
  export const result: number = match(value).by(Failures).cases({ ${each(size, (at) => `C${at}: (v) => v.code,`)} }).exhaustive()`

/** The cases reach three members. The others should cost no more than the reading of their tags. */
const wideSecondKey = (size: number): string => `import { _, match } from 'match2'
  type Value = ${each(size, (at) => `{ type: 'T${at}'; data: { kind: 'K${at}' | 'a' | 'b'; field${at}: number } }`, ' | ')}
  declare const value: Value
  export const result: number = match(value).by('type', ['data', 'kind'])
    .with('T1', 'a', (v) => v.data.field1)
    .with('T2', 'b', (v) => v.data.field2)
    .with('T3', _, (v) => v.data.field3)
    .otherwise(() => 0)`

const NODE = "import type { Node } from 'estree'\ndeclare const node: Node"

export const SYNTAX_BY_KEYS = `import { _, match } from 'match2'\n${NODE}
  export const result: string = match(node).by('type', ['callee', 'type'], ['callee', 'property', 'type'])
    .with('CallExpression', 'MemberExpression', 'Identifier', (call) => call.callee.property.name)
    .with('CallExpression', 'Identifier', _, (call) => call.callee.name)
    .with('NewExpression', 'Identifier', _, (call) => call.callee.name)
    .otherwise((other) => other.type)`

export const SYNTAX_WITH_TS_PATTERN = `import { match } from 'ts-pattern'\n${NODE}
  export const result: string = match(node)
    .with({ type: 'CallExpression', callee: { type: 'MemberExpression', property: { type: 'Identifier' } } }, (call) => call.callee.property.name)
    .with({ type: 'CallExpression', callee: { type: 'Identifier' } }, (call) => call.callee.name)
    .with({ type: 'NewExpression', callee: { type: 'Identifier' } }, (call) => call.callee.name)
    .otherwise((other) => other.type)`

/** The matches on wide unions whose cost CI holds to a number of instantiations. */
export const WIDE_BUDGETS = [
  { name: '`.cases` on 300 members', source: wideTable(300), budget: 175_000 },
  { name: 'A renderer of 300 kinds', source: wideRenderer(300), budget: 155_000 },
  { name: 'A chain of 300 `.with`', source: wideChain(300), budget: 350_000 },
  { name: '`.cases` on a union of 200 classes of one shape', source: wideClasses(200), budget: 1_900_000 },
  { name: "3 keys of ESTree's `Node`, 3 cases and a default", source: SYNTAX_BY_KEYS, budget: 84_000 },
  { name: '2 keys of 300 members, 3 cases and a default', source: wideSecondKey(300), budget: 222_000 },
] as const
