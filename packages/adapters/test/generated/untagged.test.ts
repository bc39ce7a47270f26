// The compiler's verdicts and the run time, held against the listed values of random types.
import { fromKeys } from '@match2/adapters'
import { COMPILERS, compile } from '@match2/tooling'
import { match, matcher, typeOf, untagged } from 'match2'
import { expect, test } from 'vitest'
import { PROGRAMS } from './untagged-types.js'

const evaluate = (code) => new Function('fromKeys', 'typeOf', 'untagged', `return ${code}`)(fromKeys, typeOf, untagged)
const tagsTakenBy = (selector) => selector.flatMap((tag) => (tag === 'untagged' ? ['null', 'undefined', 'none'] : tag))

function codeOf(selector) {
  const tags = selector.map((tag) => (tag === 'untagged' ? tag : `'${tag}'`))
  return tags.length === 1 ? tags[0] : `[${tags}]`
}

/** Each value with its member, its tag and the number of its case, or -1. */
const valuesOf = ({ members, cases, tagOf }) =>
  members.flatMap(({ type, values }) =>
    values.map((code) => {
      const value = evaluate(code)
      const tag = value == null ? String(value) : tagOf(value)
      return { type, code, value, tag, at: cases.findIndex((selector) => tagsTakenBy(selector).includes(tag)) }
    }),
  )

test('each value reaches the case for its tag', () => {
  for (const program of PROGRAMS) {
    const close = (start) =>
      program.cases
        .reduce(
          (steps, selector, at) => steps.with(evaluate(codeOf(selector)), () => at),
          start.by(evaluate(program.adapter)),
        )
        .otherwise(() => -1)
    for (const { value, code, at } of valuesOf(program))
      expect([close(match(value)), close(matcher())(value)], code).toEqual([at, at])
  }
})

/** `[line, what the compiler must say of it]` */
function claimsOf(program, place) {
  const { members, cases, adapter, tags } = program
  const values = valuesOf(program)
  const type = members.map((member) => member.type).join(' | ')
  const [start, more] = [
    [`matcher<${type}>().by(${adapter})`, ''],
    [`matcher2<${type}, 0>().by(${adapter}, '_tag')`, '0, '],
    [`matcherN<[${type}, 0, 0]>().by(${adapter}, '_tag', '_tag')`, '0, 0, '],
  ][place % 3]
  // A case may name any of the adapter's tags once, though no value has it.
  const open = new Set([...tags, ...values.map(({ tag }) => tag)])
  const steps = cases.map((selector, at) => {
    const isDead = tagsTakenBy(selector).filter((tag) => open.delete(tag)).length === 0
    const reaching = values.filter((value) => value.at === at)
    const checks = [
      ...reaching.map(({ code }) => `holds(got)(${code})`),
      ...(reaching.length > 0 ? [`got satisfies ${reaching.map((value) => value.type).join(' | ')}`] : []),
    ]
    return [
      `const step${at + 1} = step${at}.with(${codeOf(selector)}, ${more}(got) => { ${checks.join('; ')} })`,
      isDead ? 'dead' : '',
    ]
  })
  const gaps = values.filter(({ at }) => at < 0).map(({ tag }) => (tag === 'none' ? 'a value with no tag' : tag))
  // For three values, a message has `_` if several tags are missing and none has a case.
  const isWhole = place % 3 === 2 && gaps.length === values.length && new Set(gaps).size > 1
  return [
    [`{ ${members.map(({ declaration }) => declaration).join('; ')}; const step0 = ${start}`, ''],
    ...steps,
    [`step${cases.length}.exhaustive() }`, isWhole ? '_' : [...new Set(gaps)].sort().join()],
  ]
}

function verdictOf(message = '') {
  if (message.includes('This case is unreachable')) return 'dead'
  const gaps = /Cases are missing", (.*?)>/.exec(message)?.[1]
  return gaps
    ? [...gaps.matchAll(/"(.*?)(?: × .*?)?"/g)]
        .map(([, tag]) => tag)
        .sort()
        .join()
    : message
}

test.each(COMPILERS)(
  'on TypeScript %s, the gaps, the dead cases and the handlers are as the values say',
  async (version) => {
    const claims = [
      [
        `import { fromKeys } from '@match2/adapters'; import { matcher, matcher2, matcherN, typeOf, untagged } from 'match2'`,
        '',
      ],
      ['declare function holds<Type>(got: Type): (value: Type) => void;', ''],
      ...PROGRAMS.flatMap(claimsOf),
    ]
    const { diagnostics } = await compile({ 'claims.ts': claims.map(([line]) => line).join('\n') }, version, {
      skipLibCheck: true,
      noErrorTruncation: true,
    })
    const errorAt = new Map(diagnostics.map(({ line, message }) => [line - 1, message]))
    expect(claims.map(([line], at) => [line, verdictOf(errorAt.get(at))])).toEqual(claims)
    const verdicts = claims.filter(([line]) => line.includes('exhaustive')).map(([, gaps]) => gaps === '')
    expect(new Set(verdicts)).toEqual(new Set([true, false]))
    expect(claims.map(([, verdict]) => verdict)).toContain('dead')
  },
)
