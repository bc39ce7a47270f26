// Random unions of values with no tag. Each member lists values that show every tag that it can have.
import { seedFor } from '@match2/tooling/seed'
import fc from 'fast-check'

const member = (type, ...values) => ({ type, values })
const ABSENT = [member('null', 'null'), member('undefined', 'undefined')]

const BY_KIND = [
  ...ABSENT,
  member('string', "'x'"),
  member("'a'", "'a'"),
  member('number', '1'),
  member('boolean', 'true'),
  member('bigint', '1n'),
  member('symbol', 'Symbol()'),
  member('(() => 1)', '() => 1'),
  member('number[]', '[1]'),
  member('readonly [1, 2]', '[1, 2]'),
  member('Date', 'new Date()'),
  member('{ id: 1 }', '{ id: 1 }'),
  member('Record<string, 2>', '{ two: 2 }'),
  member('{ id?: 1 }', '{}'),
  member('Iterable<string>', "'x'", "['x']", "new Set(['x'])"),
  member('ArrayLike<3>', '[3]', '{ length: 0 }'),
  member('{ length: number }', "'x'", '[1]', '() => 1', '{ length: 0 }'),
  member('object', '{}', '[1]', '() => 1'),
]

/** How a key is declared, and what it may hold. `''` leaves it out. */
const FIELDS = [
  ['', ''],
  ['', ''],
  [': 1', '1'],
  [': null', 'null'],
  [': undefined', 'undefined'],
  [': 1 | null', '1', 'null'],
  [': 1 | undefined', '1', 'undefined'],
  ['?: 1', '', '1', 'undefined'],
  ['?: null', '', 'null', 'undefined'],
  ['?: never', '', 'undefined'],
]

const KEYS = ['b', 'a', 'c']

/** `id` keeps one member from passing for another. */
function objectOf(fields, id) {
  const entries = fields.reduce(
    (sofar, [, ...contents], at) =>
      sofar.flatMap((text) => contents.map((one) => (one ? `${text}, ${KEYS[at]}: ${one}` : text))),
    [`id: ${id}`],
  )
  const declared = fields.map(([field], at) => field && `; ${KEYS[at]}${field}`).join('')
  return member(`{ id: ${id}${declared} }`, ...entries.map((text) => `{ ${text} }`))
}

const byKey = fc
  .tuple(
    fc.array(fc.array(fc.constantFrom(...FIELDS), { minLength: 3, maxLength: 3 }), { minLength: 1, maxLength: 3 }),
    fc.subarray(
      [
        ...ABSENT,
        member("'a'", "'a'"),
        member("'z'", "'z'"),
        member('5', '5'),
        member('string', "'a'", "'b'", "'c'", "'z'"),
      ],
      { maxLength: 2 },
    ),
  )
  .map(([objects, others]) => [...objects.map(objectOf), ...others])

const isObject = (type) => type.startsWith('{ id')

/** Other ways to write a member. Each may declare `name`. */
const SPELLINGS = [
  (type) => [type],
  (type, name) => [name, `type ${name} = ${type}`],
  (type, name) => (isObject(type) ? [name, `interface ${name} ${type}`] : [type]),
  (type) => [isObject(type) ? `Readonly<${type}>` : type],
  (type) => [isObject(type) ? `(${type} & { more?: 1 })` : type],
]

/** The model of each adapter. A value that it does not know has the tag `'none'`. */
const ADAPTERS = [
  {
    adapter: 'typeOf',
    tags: ['string', 'number', 'bigint', 'boolean', 'symbol', 'function', 'array', 'object'],
    members: fc.subarray(BY_KIND, { minLength: 1, maxLength: 4 }),
    tagOf: (value) => (Array.isArray(value) ? 'array' : typeof value),
  },
  {
    adapter: `fromKeys(${KEYS.map((key) => `'${key}'`)})`,
    tags: KEYS,
    members: byKey,
    tagOf(value) {
      if (typeof value !== 'object') return KEYS.includes(value) ? value : 'none'
      const tests = [(key) => value[key] === 1, (key) => value[key] === null, (key) => key in value]
      return tests.flatMap((test) => KEYS.filter(test))[0] ?? 'none'
    },
  },
]

export const PROGRAMS = ADAPTERS.flatMap(({ members, ...model }, place) => {
  const selector = fc.subarray([...model.tags, 'untagged'], { minLength: 1, maxLength: 3 })
  const program = fc.tuple(members, fc.nat(), fc.array(selector, { minLength: 1, maxLength: 4 }))
  return fc
    .sample(program, { seed: seedFor(30 + place), numRuns: 40, unbiased: true })
    .map(([chosen, spelling, cases]) => ({
      ...model,
      cases,
      members: chosen.map(({ type, values }, at) => {
        const [spelled, declaration = ''] = SPELLINGS[(spelling + at) % SPELLINGS.length](type, `Member${at}`)
        return { type: spelled, declaration, values }
      }),
    }))
})
