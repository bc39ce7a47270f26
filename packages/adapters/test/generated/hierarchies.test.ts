// Random class hierarchies. The compiler's verdict on each match is held against the tags that real instances get.
import { join } from 'node:path'
import { COMPILERS, compile, withScratch } from '@match2/tooling'
import { expect, test } from 'vitest'
import { HIERARCHIES } from './hierarchies.js'

const PRELUDE = `import { fromClasses } from '@match2/adapters'; import { _, is, match, match2, matchN, partition, tagOf } from 'match2'`

/** For each hierarchy, the tag of each instance. */
const TAGS = await withScratch(
  {
    'run.ts': `${PRELUDE}
      ${HIERARCHIES.map(({ source }) => source).join('\n')}
      export default [${HIERARCHIES.map(
        ({ adapter, instances }) =>
          `[${instances.map(({ name }) => name)}].map((Class) => tagOf(${adapter}, new (class extends Class {})()))`,
      )}]`,
  },
  async (dir) => (await import(join(dir, 'run.ts'))).default,
)

/** One line for each claim, which ends in a comment that says what the compiler must make of it. */
function claimsOf({ source, type, adapter, tags, cased, instances }, place) {
  const [x, kinds, got] = [`x${place}`, `kinds${place}`, TAGS[place]]
  const [start, more] = [
    [`match(${x}).by(${kinds})`, ''],
    [`match2(${x}, 0).by(${kinds}, '_tag')`, '0, '],
    [`matchN(${x}, 0, 0).by(${kinds}, '_tag', '_tag')`, '_, 0, '],
  ][place % 3]
  const chain = (names) => `${start}.with(${JSON.stringify(names)}, ${more}() => 0)`
  const isListed = got.every((tag) => tag !== undefined)
  const fallsThrough = got.some((tag) => !cased.includes(tag))
  const about = `${source} | ${type} | ${adapter}`
  const declared = `${source}; const ${x} = 0 as unknown as ${type}; const ${kinds} = ${adapter} // must compile`
  // An adapter that no value fits is refused, which is not what is tested here.
  if (got.every((tag) => tag === undefined))
    return [declared, `${chain(tags)}.exhaustive() // must be refused: ${about}`]
  return [
    declared,
    `${chain(cased)}.exhaustive() // ${fallsThrough ? 'must be refused' : 'may be refused'}: ${about}`,
    `${chain(tags)}.exhaustive() // ${isListed ? 'must compile' : 'must be refused'}: ${about}`,
    `partition(${kinds}, [${x}] as (${type})[]) // ${isListed ? 'must compile' : 'must be refused'}: ${about}`,
    ...(fallsThrough ? [`${chain(cased)}.with(_, ${more}() => 0).exhaustive() // must compile: ${about}`] : []),
    ...instances.flatMap((instance, index) => {
      const isTaken = cased.includes(got[index])
      const value = `(0 as unknown as ${instance.type})`
      const handler = `(got) => ${value} satisfies typeof got`
      return [
        isTaken
          ? `${start}.with('${got[index]}', ${more}${handler}) // must compile: ${about}`
          : `${chain(cased)}.otherwise(${handler}) // must compile: ${about}`,
        ...(isTaken
          ? []
          : [
              `;((x: ${type}) => is(${kinds}, ${JSON.stringify(cased)})(x) || ${value} satisfies typeof x) // must compile: ${about}`,
            ]),
      ]
    }),
  ]
}

test.each(COMPILERS)('on TypeScript %s, no instance falls through a match that compiled', async (version) => {
  // In one body, so many statements would be too much for the compiler's flow analysis.
  const lines = [
    PRELUDE,
    ...HIERARCHIES.flatMap((each, place) => [`function claims${place}() {`, ...claimsOf(each, place), '}']),
  ]
  const { diagnostics } = await compile({ 'claims.ts': lines.join('\n') }, version, { skipLibCheck: true })
  const errorAt = new Map(diagnostics.map(({ line, message }) => [line - 1, message]))
  const isRefused = (index) =>
    /Cases are missing|no listed class|none of the listed|to parameter of type 'Iterable/.test(errorAt.get(index) ?? '')

  const broken = lines.flatMap((line, index) => {
    if (line.includes('// must be refused')) return isRefused(index) ? [] : [line]
    if (line.includes('// may be refused') && isRefused(index)) return []
    return errorAt.has(index) ? [`${line}\n${errorAt.get(index)}`] : []
  })
  expect(broken.join('\n\n')).toBe('')
  expect(lines.filter((line) => line.includes('// must be refused')).length).toBeGreaterThan(HIERARCHIES.length / 2)
})
