// Random matches, judged by the compiler's own narrowing and by what their values do at run time.
import { join } from 'node:path'
import { COMPILERS, compile, withScratch } from '@match2/tooling'
import { expect, test } from 'vitest'
import { chainOf, FALLBACK, PROGRAMS } from './programs.js'
import { DECLARATIONS } from './universe.js'

const PRELUDE = `
  import { fromClasses, fromGuards } from '@match2/adapters'
  import { _, match, match2, matchN } from 'match2'
  ${DECLARATIONS}
  declare function both<Value, Tag extends {} | null | undefined>(value: Value, tag: Tag): Value & { type?: Tag }
  declare function got<Run extends (x: never) => readonly [string, unknown]>(run: Run): ReturnType<Run>
  type At<Results, Label> = Results extends readonly [Label, infer Value] ? Value : never`

/** For each program, the label of the handler that each of its values reached. */
const reached = await withScratch(
  {
    'run.ts': `${PRELUDE}
      export default [${PROGRAMS.map((each, place) => `[${each.samples}].map(${chainOf(each, place)}${FALLBACK})`)}]`,
  },
  async (dir) => (await import(join(dir, 'run.ts'))).default.map((results) => results.map(([label]) => label)),
)

/** One line for each claim, which ends in a comment that says what an error there means. */
function claimsOf(program, place) {
  const [mine, theirs] = [`mine${place}`, `theirs${place}`]
  const at = (name, label) => `At<ReturnType<typeof ${name}>, ${JSON.stringify(label)}>`
  const labels = reached[place]
  const about = `${chainOf(program, place)}`
  return [
    `const ${mine} = ${about}${FALLBACK} // does not compile`,
    `const ${theirs} = (x: ${program.members.join(' | ')}) => { ${program.written.replaceAll(/\s*\n\s*/g, '; ').replace('{;', '{')} } // is wrong by hand`,
    ...[...new Set(labels)].map((label) => `;(x: ${at(mine, label)}): ${at(theirs, label)} => x // is wider: ${about}`),
    ...program.samples.map(
      (sample, index) =>
        `;(() => { const x = ${sample.startsWith('{') ? `${sample} as const` : sample}; return x satisfies ${at(mine, labels[index])} }) // falls outside: ${about}`,
    ),
    `;(${about}.exhaustive()) // ${labels.includes('rest') ? 'must be refused' : 'may be refused'}`,
  ]
}

test.each(COMPILERS)(
  'on TypeScript %s, handlers know what the compiler knows, and nothing falls through',
  async (version) => {
    const lines = [...PRELUDE.split('\n'), ...PROGRAMS.flatMap(claimsOf)]
    const { diagnostics } = await compile({ 'claims.ts': lines.join('\n') }, version, { skipLibCheck: true })
    const errorAt = new Map(diagnostics.map(({ line, message }) => [line - 1, message]))
    const isRefused = (index) => errorAt.get(index)?.includes('Cases are missing')

    const broken = lines.flatMap((line, index) => {
      if (line.endsWith('must be refused')) return isRefused(index) ? [] : [line]
      if (line.endsWith('may be refused') && isRefused(index)) return []
      // A rung after the last member is dead, and no fault of the ladder.
      if (errorAt.get(index)?.includes("left-hand side of an 'instanceof'")) return []
      return errorAt.has(index) ? [`${line}\n${errorAt.get(index)}`] : []
    })
    expect(broken.join('\n\n')).toBe('')

    // Refusing every match would be sound too.
    const closed = lines.filter((line, index) => line.endsWith('may be refused') && !isRefused(index))
    expect(closed.length).toBeGreaterThan(PROGRAMS.length / 6)
  },
)
