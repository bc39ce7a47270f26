import { seedFor } from '@match2/tooling/seed'
import fc from 'fast-check'
import { CLASSES, GENERIC, INSTANCES, TAGGED } from './universe.js'

// A program has a value's type, a source, the tags that get a case, and the same choice as TypeScript would write it.
// `written` gives each branch's label, and `x` as the compiler has narrowed it there.

const branch = (label, value = 'x') => `[${JSON.stringify(label)}, ${value}] as const`
const someOf = (items, minLength, maxLength) => fc.subarray(items, { minLength, maxLength })
const samplesOf = (universe, members) => members.flatMap((member) => universe[member])

/** Leaves out what docs/limits.md lists as beyond any type: a value that only has the shape of a listed class. */
function isWithinLimits(kind, { members, listed }) {
  const samples = samplesOf(INSTANCES, members)
  const isListed = (sample) =>
    !/^(new|Object|\{ run)/.test(sample) || listed.some((name) => sample.includes(`new ${name}`))
  if (listed.includes('Bear') !== listed.includes('Wolf')) return false
  if (listed.includes('Box') !== listed.includes('Twin')) return false
  // A `Cached<bigint>` is a well-typed `Twin<bigint>`, which a match heeds and `instanceof` overlooks.
  if (members.includes('Twin<bigint>') && members.includes('Cached<boolean>')) return false
  if (kind === 'classes') return !listed.includes('None') || (samples.every(isListed) && !members.join().includes('&'))
  // As in an `if`, a guard trusts a member that names its class.
  const hasBoth = members.includes('Cached<boolean>') && members.some((member) => member.startsWith('Box'))
  return !hasBoth && ![...listed, ...members].includes('None')
}

function ladder(kind) {
  return fc
    .record({ members: someOf(Object.keys(INSTANCES), 1, 4), more: someOf(CLASSES, 0, 3), seed: fc.nat() })
    .chain(({ members, more, seed }) => {
      // Most of the value's own classes are listed, or the adapter would be refused too often.
      const own = CLASSES.filter((name) => samplesOf(INSTANCES, members).some((value) => value.includes(`new ${name}`)))
      const listed = CLASSES.filter(
        (name, place) => more.includes(name) || name === own[0] || (own.includes(name) && (seed >> place) % 4 > 0),
      )
      return fc.record({
        members: fc.constant(members),
        listed: fc.constant(listed),
        left: someOf(listed, 0, Math.min(2, listed.length)),
      })
    })
    .filter(({ members }) => samplesOf(INSTANCES, members).some((value) => value.includes('new ')))
    .filter((program) => isWithinLimits(kind, program))
    .map(({ members, listed, left }) => {
      const cased = [...listed.filter((name) => !left.includes(name)), ...(members.includes('null') ? ['null'] : [])]
      const guard = (name) => `(value: unknown): value is ${name}${GENERIC[name] ?? ''} => value instanceof ${name}`
      // The types do not know the order of guards, so each is held to what it gives alone.
      const rung = (name) =>
        kind === 'classes'
          ? `if (typeof x === 'object' && x instanceof ${name}) return ${branch(label(name))}`
          : `{ const y = declared; if ((${guard(name)})(y) && Math.random()) return ${branch(label(name), 'y')} }; if ((${guard(name)})(x)) throw 0`
      const label = (name) => (cased.includes(name) ? name : 'rest')
      return {
        members,
        samples: samplesOf(INSTANCES, members),
        source:
          kind === 'classes'
            ? `fromClasses({ ${listed} })`
            : `fromGuards({ ${listed.map((name) => `${name}: ${guard(name)}`)} })`,
        cases: cased.map((name) => [name, name === 'null' ? name : `'${name}'`]),
        written: [
          `if (x === null) return ${branch('null')}`,
          'const declared = x',
          ...listed.map(rung),
          `return ${branch('rest')}`,
        ].join('\n'),
      }
    })
}

const TAGS = ["'a'", "'b'", "'c'", '1', 'true', 'false', 'null', 'undefined']

const switches = fc
  .record({ members: someOf(Object.keys(TAGGED), 1, 4), left: someOf(TAGS, 0, 2) })
  .map(({ members, left }) => {
    const samples = samplesOf(TAGGED, members)
    const had = samples.map((sample) => /type: ([^, ]+)/.exec(sample)?.[1] ?? 'undefined')
    const cased = TAGS.filter((tag) => had.includes(tag) && !left.includes(tag))
    return {
      members,
      samples,
      source: "'type'",
      cases: cased.map((tag) => [tag, tag]),
      // A `switch` narrows `x.type` where it cannot narrow `x`.
      written: `switch (x.type) {
        ${cased.map((tag) => `case ${tag}: return ${branch(tag, 'both(x, x.type)')}`).join('\n')}
        default: return ${branch('rest', 'x')} }`,
    }
  })

export const PROGRAMS = [ladder('classes'), ladder('guards'), switches].flatMap((kind, place) =>
  fc.sample(kind, { seed: seedFor(10 + place), numRuns: 60 }),
)

/** The same match in each form, up to its closing step. `x` is the only value that varies. */
export function chainOf({ members, source, cases }, place) {
  const [start, more] = [
    [`match(x).by(${source})`, ''],
    [`match2(x, 0).by(${source}, '_tag')`, '0, '],
    [`matchN(x, 0, 0).by(${source}, '_tag', '_tag')`, '_, 0, '],
  ][place % 3]
  const steps = cases.map(([label, tag]) => `.with(${tag}, ${more}(x) => ${branch(label)})`)
  return `(x: ${members.join(' | ')}) => ${start}${steps.join('')}`
}

export const FALLBACK = `.otherwise((x) => ${branch('rest')})`
