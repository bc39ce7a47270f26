/** Marks a page's TypeScript blocks for Twoslash. They build on each other, so each gets those above it, hidden. */
export function withHovers(markdown: string): string {
  let above = ''
  return markdown.replace(/^```ts\n([\s\S]*?)^```/gm, (_block, code: string) => {
    const hidden = above && `${above}// ---cut---\n`
    above += code
    return `\`\`\`ts twoslash\n${hidden}${code}\`\`\``
  })
}
