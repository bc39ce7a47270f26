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
