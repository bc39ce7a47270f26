// Random class hierarchies. The compiler's verdict on each match is held against the tags that real instances get, and
// against its verdict on a ladder of `instanceof`.
import { join } from 'node:path'
import { COMPILERS, compile, withScratch } from '@match2/tooling'
import { expect, test } from 'vitest'
import { HIERARCHIES, MIXIN } from './hierarchies.js'

const PRELUDE = `import { fromClasses } from '@match2/adapters'; import { _, is, match, match2, matchN, partition, tagOf } from 'match2'`

/** For each hierarchy, the tag of each instance. */
const TAGS = await withScratch(
  {
    'run.ts': `${PRELUDE}
      ${[MIXIN, ...HIERARCHIES.flatMap(({ declarations }) => declarations)].join('\n')}
      export default [${HIERARCHIES.map(
        ({ adapter, instances }) =>
          `[${instances.map(({ name }) => name)}].map((Class) => tagOf(${adapter}, new (class extends Class {})()))`,
      )}]`,
  },
  async (dir) => (await import(join(dir, 'run.ts'))).default,
)

/** One line for each claim, which ends in a comment that says what the compiler must make of it. */
function claimsOf(hierarchy, place) {
  const { declarations, isImported, type, adapter, tags, cased, instances, isGuess, strangers } = hierarchy
  const source = declarations.join('; ')
  const [x, kinds, got] = [`x${place}`, `kinds${place}`, TAGS[place]]
  const [start, more] = [
    [`match(${x}).by(${kinds})`, ''],
    [`match2(${x}, 0).by(${kinds}, '_tag')`, '0, '],
    [`matchN(${x}, 0, 0).by(${kinds}, '_tag', '_tag')`, '_, 0, '],
  ][place % 3]
  const chain = (names) => `${start}.with(${JSON.stringify(names)}, ${more}() => 0)`
  const isListed = got.every((tag) => tag !== undefined)
  const fallsThrough = got.some((tag) => !cased.includes(tag))
  const whole = hierarchy.mayNeedFallback
    ? 'may be refused'
    : isGuess
      ? 'must compile if the ladder does'
      : 'must compile'
  const about = `${source} | ${type} | ${adapter}`
  const declared = [
    `${isImported ? '' : source}; const ${x} = 0 as unknown as ${type}; const ${kinds} = ${adapter} // must compile`,
    `;((x: ${type}) => ${tags.map((tag) => `x instanceof ${tag} || `).join('')}x satisfies never) // ladder`,
    ...strangers.map(([member, tag]) => `;((x: ${member}) => x satisfies typeof ${tag}.prototype) // look-alike`),
  ]
  // An adapter that no value fits is refused, which is not what is tested here.
  if (got.every((tag) => tag === undefined))
    return [...declared, `${chain(tags)}.exhaustive() // must be refused: ${about}`]
  return [
    ...declared,
    `${chain(cased)}.exhaustive() // ${fallsThrough ? 'must be refused' : 'may be refused'}: ${about}`,
    `${chain(tags)}.exhaustive() // ${isListed ? whole : 'must be refused'}: ${about}`,
    `partition(${kinds}, [${x}] as (${type})[]) // ${isListed ? whole : 'must be refused'}: ${about}`,
    ...(fallsThrough ? [`${chain(cased)}.with(_, ${more}() => 0).exhaustive() // must compile: ${about}`] : []),
    // As after `instanceof`, a handler takes a subclass of a `Sink<number>` for a `Sink<unknown>`.
    ...(source.includes('sink') ? [] : instances).flatMap((instance, index) => {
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

const IMPORTED = HIERARCHIES.filter(({ isImported }) => isImported).flatMap(({ declarations }) => declarations)
const NAMES = IMPORTED.map((declaration) => /H\w+/.exec(declaration)[0])
const CLAIMS = HIERARCHIES.map(claimsOf)

/** The claims of one hierarchy that do not hold. */
function broken(claims) {
  const compiles = (kind) => claims.some(({ line, error }) => line.endsWith(`// ${kind}`) && !error)
  // The limits have this: a guess that has the shape of a class that it does not descend from.
  if (compiles('look-alike')) return []
  return claims.filter(({ line, error = '' }) => {
    const isRefused = /Cases are missing|no listed class|none of the listed|to parameter of type 'Iterable/.test(error)
    if (/\/\/ (ladder|look-alike)$/.test(line)) return false
    if (line.includes('// must be refused')) return !isRefused
    const mayBeRefused = line.includes('// may be refused') || (line.includes('if the ladder') && !compiles('ladder'))
    return error && !(mayBeRefused && isRefused)
  })
}

test.each(COMPILERS)('on TypeScript %s, no instance falls through a match that compiled', async (version) => {
  const files = {
    'classes.ts': [MIXIN, ...IMPORTED.map((declaration) => `export ${declaration}`)].join('\n'),
    // In one body, so many statements would be too much for the compiler's flow analysis.
    'claims.ts': [
      `${PRELUDE}; import { mixed, ${NAMES} } from './classes.js'`,
      ...CLAIMS.map((lines) => `;() => { ${lines.join('\n')}\n}`),
    ].join('\n'),
  }
  const { diagnostics } = await compile(files, version, { skipLibCheck: true })
  expect(diagnostics.filter(({ file, line }) => file !== 'claims.ts' || line === 1)).toEqual([])
  const errorAt = new Map(diagnostics.map(({ line, message }) => [line, message]))
  let start = 2
  const judged = CLAIMS.map((lines) => {
    const claims = lines.map((line, at) => {
      const error = errorAt.get(start + at)
      // A ladder is also told that it asks about a value of type `never`.
      return { line, error: line.endsWith('// ladder') && !error?.includes('not satisfy') ? undefined : error }
    })
    start += lines.length + 1
    return claims
  })

  expect(
    judged
      .flatMap(broken)
      .map(({ line, error }) => `${line}\n${error}`)
      .join('\n\n'),
  ).toBe('')
  const count = (isWanted) => judged.filter((claims) => claims.some(isWanted)).length / judged.length
  expect(count(({ line }) => line.includes('// must be refused'))).toBeGreaterThan(0.3)
  expect(count(({ line, error }) => line.endsWith('// ladder') && !error)).toBeGreaterThan(0.3)
  expect(count(({ line, error }) => line.endsWith('// look-alike') && !error)).toBeLessThan(0.3)
})
