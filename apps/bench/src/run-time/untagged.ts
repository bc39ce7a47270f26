import { compiled } from '../compiled/compiled.js'
import type { Contender } from './contender.js'
import type { Heat } from './many.js'

/** For each kind: a value of it, the test that people write for it, and a number from such a value. `$` is the value. */
const KINDS = Object.entries({
  string: ["'abcdefg'.slice(n % 7)", "typeof $ === 'string'", '$.length'],
  number: ['n', "typeof $ === 'number'", '$'],
  array: ['[n]', 'Array.isArray($)', '$[0]'],
  object: ['({ n })', "typeof $ === 'object' && $ !== null", '$.n'],
}).map(([tag, [make = '', test = '', read = '']], place) => ({ tag, make, test, read, place }))

type Kind = (typeof KINDS)[number]

const of = (code: string, value: string): string => code.replaceAll('$', value)
const each = (write: (kind: Kind) => string): string => KINDS.map(write).join('\n')
const sum = (left: Kind, right: Kind): string =>
  `${of(left.read, 'a')} + ${of(right.read, 'b')} + ${left.place * 4 + right.place}`

const VALUES = `import { match2, matcher2, typeOf } from 'match2'\nconst makers = [${each(({ make }) => `(n) => ${make},`)}]`
const BY_KIND = `.by(typeOf)${each((left) => each((right) => `.with('${left.tag}', '${right.tag}', (a, b) => ${sum(left, right)})`))}.exhaustive()`
const TYPEOF_LADDER = each(
  (left) =>
    `if (${of(left.test, 'a')}) { ${each((right) => `if (${of(right.test, 'b')}) return ${sum(left, right)}`)} }`,
)

const KEYS = ['queued', 'running', 'done', 'failed']
const eachKey = (write: (key: string, place: number) => string): string => KEYS.map(write).join('\n')

const OBJECTS = `import { match, matcher } from 'match2'
  import { fromKeys } from '@match2/adapters'
  const makers = [${eachKey((key) => `(n) => ({ ${key}: n }),`)}]
  const Keys = fromKeys(${KEYS.map((key) => `'${key}'`)})`

/** Several such matchers share the library's code, which the engine then cannot fit to one. */
const OTHERS = `for (const keys of [['data', 'error'], ['S', 'N', 'B', 'L', 'M']]) {
    const use = matcher().by(fromKeys(...keys)).with(keys[0], () => 1).otherwise(() => 0)
    for (let at = 0; at < 5000; at++) use({ [keys[at % keys.length]]: at })
  }`
const BY_KEY = `.by(Keys)${eachKey((key, place) => `.with('${key}', (a) => a.${key} + ${place})`)}.exhaustive()`
const IN_LADDER = eachKey((key, place) => `if ('${key}' in a) return a.${key} + ${place}`)

const entrant = (name: string, group: Contender['group'], values: number, source: () => string): Contender => ({
  name,
  group,
  values,
  source,
})

/** Values with no tag, of four kinds or with one of four keys. */
export const UNTAGGED: readonly Heat[] = [
  [
    entrant(
      'typeof ladder on a pair',
      'by hand',
      2,
      () => `${VALUES}\nconst dispatch = (a, b) => { ${TYPEOF_LADDER} }`,
    ),
    { ...entrant('matcher2 by typeOf', 'ours', 2, () => `${VALUES}\nconst dispatch = matcher2()${BY_KIND}`), aim: 1.8 },
    entrant('match2 by typeOf, compiled', 'ours', 2, () =>
      compiled(`${VALUES}\nconst dispatch = (a, b) => match2(a, b)${BY_KIND}`),
    ),
  ],
  [
    entrant('in ladder', 'by hand', 1, () => `${OBJECTS}\nconst dispatch = (a) => { ${IN_LADDER} }`),
    { ...entrant('matcher by fromKeys', 'ours', 1, () => `${OBJECTS}\nconst dispatch = matcher()${BY_KEY}`), aim: 1.8 },
    entrant(
      'matcher by fromKeys, beside two others',
      'ours',
      1,
      () => `${OBJECTS}\n${OTHERS}\nconst dispatch = matcher()${BY_KEY}`,
    ),
    entrant('match by fromKeys, compiled', 'ours', 1, () =>
      compiled(`${OBJECTS}\n${OTHERS}\nconst dispatch = (a) => match(a)${BY_KEY}`),
    ),
  ],
]
