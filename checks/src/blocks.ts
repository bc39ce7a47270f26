import type { Code, Nodes } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'

export function nodesOf(markdown: string): Nodes[] {
  const flatten = (node: Nodes): Nodes[] => [node, ...('children' in node ? node.children.flatMap(flatten) : [])]
  return flatten(fromMarkdown(markdown))
}

/** The blocks that are compiled and run: TypeScript, and JavaScript that starts with `// @ts-check`. */
export function checkedBlocksOf(markdown: string): Code[] {
  return nodesOf(markdown)
    .filter((node) => node.type === 'code')
    .filter(({ lang, value }) => /^(tsx?|typescript)$/.test(lang ?? '') || value.startsWith('// @ts-check'))
}

/** The code of a page's checked blocks. Each may use what those before it declare. */
export function blocksOf(markdown: string): string[] {
  return checkedBlocksOf(markdown).map(({ value }) => value)
}

/**
 * The blocks as one program that checks what their comments claim: `value // => 1` and `call() // throws Text`.
 * A block that shows a compile error is left out.
 */
export function runnable(blocks: readonly string[]): string {
  const code = blocks
    .filter((block) => !block.includes('@ts-expect-error'))
    .join('\n')
    .replace(/^(\S.*?) +\/\/ => (.*)$/gm, ';assert.deepEqual($1, $2)')
    .replace(
      /^(\S.*?) +\/\/ throws (.*)$/gm,
      (_line, call, text) =>
        `;assert.throws(() => ${call}, (error) => String(error).includes(${JSON.stringify(text)}))`,
    )
  if (/\/\/ (=>|throws)/.test(code))
    throw new Error('A claim in a comment must follow a whole, unindented expression on one line')
  return `/** @jsxRuntime automatic */\nimport assert from 'node:assert/strict'\n${code}\n`
}
