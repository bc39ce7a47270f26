import { family, fromClasses } from '@match2/adapters'
import { COMPILERS, compile } from '@match2/tooling'
import { seedFor } from '@match2/tooling/seed'
import fc from 'fast-check'
import { match, matcher } from 'match2'
import { expect, test } from 'vitest'
import { programs } from './hierarchies.js'

/** For a longer search: `SEED=2 RUNS=1000`. */
const sampling = { seed: seedFor(1), numRuns: Number(process.env.RUNS ?? 25), unbiased: true }
const samples = [false, true].flatMap((hasGenerics) =>
  fc.sample(programs(hasGenerics), sampling).map((program) => ({ ...program, hasGenerics, ...realised(program) })),
)

/** The program's real classes, and what `instanceof` says of them. */
function realised({ kinds, listed }) {
  const classes = new Map()
  for (const kind of kinds) classes.set(kind, kind.parent ? class extends classes.get(kind.parent) {} : class {})
  const make = (kind) => new (classes.get(kind))()
  const isA = (kind, ancestor) => make(kind) instanceof classes.get(ancestor)
  const tags = Object.keys(listed)
  return {
    classes,
    make,
    isA,
    // Parents are declared first, so the last that fits is the nearest.
    tagOf: (kind) =>
      kinds.flatMap((above) => (isA(kind, above) ? tags.filter((tag) => listed[tag].includes(above)) : [])).at(-1),
    listFor: (selector) =>
      typeof selector === 'string'
        ? [selector]
        : tags.filter((tag) => listed[tag].every((kind) => isA(kind, selector))),
  }
}

test('each instance reaches the case that instanceof chooses', () => {
  for (const { kinds, listed, cases, classes, make, tagOf, listFor } of samples) {
    const groups = Object.entries(listed).map(([tag, group]) => [tag, group.map((kind) => classes.get(kind))])
    const adapter = fromClasses(Object.fromEntries(groups))
    const select = (selector) => (typeof selector === 'string' ? selector : family(adapter, classes.get(selector)))
    for (const kind of kinds.filter((each) => listFor(each).length === 0))
      expect(() => select(kind)).toThrow('is empty')

    const usable = cases.filter((selector) => listFor(selector).length > 0)
    const close = (start) =>
      usable
        .reduce((steps, selector, at) => steps.with(select(selector), () => at), start.by(adapter))
        .otherwise(() => -1)
    const expected = kinds.map((kind) => usable.findIndex((selector) => listFor(selector).includes(tagOf(kind))))
    expect(kinds.map((kind) => close(match(make(kind))))).toEqual(expected)
    expect(kinds.map((kind) => close(matcher())(make(kind)))).toEqual(expected)
  }
})

/** The lines of a sample's file, by what each asks the compiler. Each match is written by families and by lists. */
function linesOf({ kinds, listed, declared, cases, listFor }) {
  const groups = Object.entries(listed).map(([tag, group]) => `${tag}: [${group.map(({ name }) => name)}]`)
  const lines = {
    imports: `import { family, fromClasses } from '@match2/adapters'; import { matcher } from 'match2'`,
    classes: kinds.map(({ declaration }) => declaration).join('; '),
    adapter: `const Kinds = fromClasses({ ${groups} }, { base: ${declared.name} })`,
    start: `const start = matcher<${declared.name}${declared.isGeneric ? '<string>' : ''}>().by(Kinds)`,
  }
  for (const kind of kinds) {
    const [name, list] = [`of${kind.name}`, listFor(kind).map((tag) => `'${tag}'`)]
    lines[`${list.length > 0 ? 'made' : 'empty'} ${name}`] = `const ${name} = family(Kinds, ${kind.name})`
    if (list.length === 0) continue
    lines[`holds no more ${name}`] = `[${list}] satisfies (typeof ${name})[number][]`
    lines[`is sure of no more ${name}`] =
      `null! as Parameters<(typeof ${name})['~covers']>[0] satisfies ${list.join('|')}`
  }
  const usable = cases.filter((selector) => listFor(selector).length > 0)
  for (const form of ['family', 'list']) {
    let steps = 'start'
    for (const [at, selector] of usable.entries()) {
      const text = form === 'family' && selector.name ? `of${selector.name}` : JSON.stringify(listFor(selector))
      lines[`${form} case ${at}`] = `const ${form}${at} = ${steps}.with(${text}, () => 0)`
      steps = `${form}${at}`
    }
    lines[`${form} exhaustive`] = `${steps}.exhaustive()`
  }
  return lines
}

test.each(COMPILERS)('on TypeScript %s, a family is as sound as its list', async (version) => {
  const texts = samples.map((sample) => Object.values(linesOf(sample)).join(';\n'))
  const files = Object.fromEntries(texts.map((text, at) => [`sample${at}.ts`, text]))
  const { diagnostics } = await compile(files, version, { skipLibCheck: true }, 600)
  const seen = { exhaustive: 0, missing: 0, unreachable: 0, empty: 0 }

  for (const [at, sample] of samples.entries()) {
    const questions = Object.keys(linesOf(sample))
    const refused = diagnostics.filter(({ file }) => file === `sample${at}.ts`).map(({ line }) => questions[line - 1])
    const among = (pattern, all = refused) => all.filter((question) => pattern.test(question))
    const [byFamily, byList] = ['family', 'list'].map((form) =>
      among(new RegExp(`^${form} `)).map((question) => question.slice(form.length + 1)),
    )
    expect(among(/^(?!empty|family|list)/), texts[at]).toEqual([])

    if (sample.hasGenerics) {
      // The types may be unsure of a tag. Then they ask for more cases, and call fewer unreachable.
      if (byList.includes('exhaustive')) expect(byFamily, texts[at]).toContain('exhaustive')
      expect(byList, texts[at]).toEqual(expect.arrayContaining(among(/case/, byFamily)))
    } else {
      expect(byFamily, texts[at]).toEqual(byList)
      expect(among(/^empty/), texts[at]).toEqual(among(/^empty/, questions))
    }

    if (!byFamily.includes('exhaustive')) {
      const { kinds, declared, cases, isA, tagOf, listFor } = sample
      // A subclass with no listed ancestor breaks the promise of `base`.
      const tags = kinds.flatMap((kind) => (isA(kind, declared) && tagOf(kind)) || [])
      expect(cases.flatMap(listFor), texts[at]).toEqual(expect.arrayContaining(tags))
    }
    seen[byFamily.includes('exhaustive') ? 'missing' : 'exhaustive']++
    seen.unreachable += among(/case/, byFamily).length
    seen.empty += among(/^empty/).length
  }
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(5)
})
