import { upTo } from './programs.js'

/** Two renderers of one tree with different results, which the compiler has to relate. */
export const TWO_RENDERERS = {
  name: 'Two renderers, as `[html, size]` and `flag ? html : size`',
  budget: 30_000,
  source: `import { renderer } from '@match2/adapters'
    type Doc = { type: 'text'; text: string } | { type: 'em'; child: Doc } | { type: 'p'; children: Doc[] }
    declare const flag: boolean
    const html = renderer<Doc>().by('type').to<string>({
      text: ({ text }) => text,
      em: ({ child }, { render }) => render(child),
      p: ({ children }, { render }) => children.map(render).join(''),
    })
    const size = renderer<Doc>().by('type').to<number>({
      text: ({ text }) => text.length,
      em: ({ child }, { render }) => render(child),
      p: ({ children }) => children.length,
    })
    export const both = [html, size]
    export const either = flag ? html : size`,
} as const

/**
 * A match on 30 classes in six families, each named by `family` or by a written list of its tags. Classes of one shape
 * are the dearest, since their shapes rule none out.
 */
function withThirtyClasses(form: 'families' | 'lists', body: (name: string) => string): string {
  const groups = upTo(6).map((parent) => upTo(5).map((child) => `Kind${parent}x${child}`))
  const classes = groups.flatMap((group) =>
    group.map((name, at) => `class ${name} extends ${at === 0 ? 'Thing' : group[0]} { ${body(name)} }`),
  )
  const cases = groups.map((group) => {
    const selector = form === 'families' ? `family(Things, ${group[0]})` : JSON.stringify(group)
    return `.with(${selector}, (thing) => thing.name)`
  })
  return `import { family, fromClasses } from '@match2/adapters'
    import { match } from 'match2'
    abstract class Thing { name = '' }
    ${classes.join('\n')}
    const Things = fromClasses({ ${groups.flat()} }, { base: Thing })
    declare const thing: Thing
    export const result: string = match(thing).by(Things)${cases.join('\n')}.exhaustive()`
}

/** Each may cost `factor` times as much by families as by lists. */
export const FAMILY_MATCHES = [
  { name: '30 classes', body: (name: string) => `of${name} = 0` },
  { name: '30 classes of one shape', body: () => '' },
].map(({ name, body }) => ({
  name,
  factor: 2,
  byFamilies: withThirtyClasses('families', body),
  byLists: withThirtyClasses('lists', body),
}))
