import type { Contender } from './contender.js'
import { nestedSwitch, withCases } from './forms.js'
import type { Table } from './source.js'

const built = (t: Table): string => `import { matcher2 } from 'match2'
  const dispatch = matcher2()${withCases(t)}.exhaustive()`

const builtByClasses = (t: Table): string => `import { matcher2 } from 'match2'
  import { fromClasses } from '@match2/adapters'
  ${t.classes()}
  const dispatch = matcher2().by(fromClasses(classes))${withCases(t)}.exhaustive()`

const visitor = (t: Table): string => `
  ${t.classes((own) => `accept(b) { return b.visit${own}(this) }\n${t.each((l) => `visit${l}(a) { const b = this; return ${t.result(l, own)} }`)}`)}
  const dispatch = (a, b) => a.accept(b)`

const parsed = (t: Table): string => `${t.objects()}.map((make) => (n) => JSON.parse(JSON.stringify(make(n))))`

/** Pairs by `_tag` and by class, beside every other way that we know to dispatch on two values. */
export const PAIRS = [
  { name: 'nested switch', group: 'by hand', source: (t) => `${t.objects()}\n${nestedSwitch(t)}` },
  { name: 'matcher2', group: 'ours', source: (t) => `${t.objects()}\n${built(t)}` },
  { name: 'visitor', group: 'by hand', source: visitor },
  { name: 'matcher2 by fromClasses', group: 'ours', source: builtByClasses },
  {
    name: 'instanceof ladder',
    group: 'by hand',
    source: (t) => `${t.classes()}
      const dispatch = (a, b) => {
        ${t.each((l) => `if (a instanceof ${t.tag(l)}) { ${t.each((r) => `if (b instanceof ${t.tag(r)}) return ${t.result(l, r)}`)} }`)}
      }`,
  },
  {
    name: 'multimethod',
    group: 'ours',
    source: (t) => `import { multimethod } from '@match2/adapters'
      ${t.classes()}
      const dispatch = multimethod()${t.pairs((l, r) => `.define(${t.tag(l)}, ${t.tag(r)}, (a, b) => ${t.result(l, r)})`)}`,
  },
  {
    // A renderer takes one value, so a pair takes two calls, with the other value as the context.
    name: 'renderer, called twice',
    group: 'ours',
    source: (t) => `import { fromClasses, renderer } from '@match2/adapters'
      ${t.classes()}
      const Kinds = fromClasses(classes)
      ${t.each((l) => `const row${l} = renderer(Kinds).to({ ${t.each((r) => `${t.tag(r)}: (b, { context: a }) => ${t.result(l, r)},`)} })`)}
      const dispatch = renderer(Kinds).to({ ${t.each((l) => `${t.tag(l)}: (a, { context }) => row${l}(context, a),`)} })`,
  },
  {
    name: 'match2, inline',
    group: 'ours',
    source: (t) => `import { match2 } from 'match2'
      ${t.objects()}
      const dispatch = (a, b) => match2(a, b)${withCases(t)}.exhaustive()`,
  },
  {
    name: 'match2, inline table',
    group: 'ours',
    source: (t) => `import { match2 } from 'match2'
      ${t.objects()}
      const dispatch = (a, b) => match2(a, b).cases({
        ${t.each((l) => `${t.tag(l)}: { ${t.each((r) => `${t.tag(r)}: (a, b) => ${t.result(l, r)},`)} },`)}
      }).exhaustive()`,
  },
  {
    name: 'ts-pattern, on a tuple',
    group: 'library',
    source: (t) => `import { match } from 'ts-pattern'
      ${t.objects()}
      const dispatch = (a, b) => match([a, b])
        ${t.pairs((l, r) => `.with([{ _tag: '${t.tag(l)}' }, { _tag: '${t.tag(r)}' }], ([a, b]) => ${t.result(l, r)})`)}
        .exhaustive()`,
  },
  {
    name: 'ts-pattern, nested',
    group: 'library',
    source: (t) => `import { match } from 'ts-pattern'
      ${t.objects()}
      const dispatch = (a, b) => match(a)
        ${t.each((l) => `.with({ _tag: '${t.tag(l)}' }, (a) => match(b)${t.each((r) => `.with({ _tag: '${t.tag(r)}' }, (b) => ${t.result(l, r)})`)}.exhaustive())`)}
        .exhaustive()`,
  },
  {
    name: 'Effect Match',
    group: 'library',
    source: (t) => `import * as Match from 'effect/Match'
      ${t.objects()}
      ${t.each((l) => `const row${l} = Match.fn((a, b) => b).pipe(Match.tagsExhaustive({ ${t.each((r) => `${t.tag(r)}: (b, a) => ${t.result(l, r)},`)} }))`)}
      const dispatch = Match.fn((a, b) => a).pipe(Match.tagsExhaustive({ ${t.each((l) => `${t.tag(l)}: (a, _a, b) => row${l}(a, b),`)} }))`,
  },
  {
    // Its matchers take one value. Choosing a row and then a handler is faster than matching a tuple.
    name: 'ArkType match',
    group: 'library',
    source: (t) => `import { match } from 'arktype'
      ${t.objects()}
      ${t.pairs((l, r) => `const cell${l}x${r} = (a, b) => ${t.result(l, r)}`)}
      ${t.each((l) => `const row${l} = match.at('_tag').strings({ ${t.each((r) => `${t.tag(r)}: () => cell${l}x${r},`)} default: 'assert' })`)}
      const rows = match.at('_tag').strings({ ${t.each((l) => `${t.tag(l)}: () => row${l},`)} default: 'assert' })
      const dispatch = (a, b) => rows(a)(b)(a, b)`,
  },
  {
    // Nested, it builds no key from the two tags, which is faster.
    name: '@thi.ng/defmulti',
    group: 'library',
    source: (t) => `import { defmulti } from '@thi.ng/defmulti'
      ${t.objects()}
      const dispatch = defmulti((a) => a._tag, {}, {
        ${t.each((l) => `${t.tag(l)}: defmulti((a, b) => b._tag, {}, { ${t.each((r) => `${t.tag(r)}: (a, b) => ${t.result(l, r)},`)} }),`)}
      })`,
  },
  {
    name: 'typed-function',
    group: 'library',
    source: (t) => `import typed from 'typed-function'
      ${t.classes()}
      typed.addTypes([${t.each((place) => `{ name: '${t.tag(place)}', test: (value) => value instanceof ${t.tag(place)} },`)}])
      const dispatch = typed({ ${t.pairs((l, r) => `'${t.tag(l)}, ${t.tag(r)}': (a, b) => ${t.result(l, r)},`)} })`,
  },
  { name: 'nested switch, from JSON.parse', group: 'by hand', source: (t) => `${parsed(t)}\n${nestedSwitch(t)}` },
  { name: 'matcher2, from JSON.parse', group: 'ours', source: (t) => `${parsed(t)}\n${built(t)}` },
  {
    name: 'nested switch, twenty in a process',
    group: 'by hand',
    copies: 20,
    source: (t) => `${t.objects()}\n${nestedSwitch(t)}`,
  },
  { name: 'matcher2, twenty in a process', group: 'ours', copies: 20, source: (t) => `${t.objects()}\n${built(t)}` },
  { name: 'visitor, twenty in a process', group: 'by hand', copies: 20, source: visitor },
  { name: 'matcher2 by fromClasses, twenty in a process', group: 'ours', copies: 20, source: builtByClasses },
] as const satisfies readonly Contender[]
