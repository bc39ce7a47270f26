import { codeToTokens, createCssVariablesTheme } from 'shiki'
import type { Excerpt } from './excerpt.js'
import type { Line } from './listing.js'

// The colours are left to theme.css, so one set of tokens serves light and dark.
const theme = createCssVariablesTheme({ variablePrefix: '--code-' })

export async function highlight({ code, cases }: Excerpt, lang: 'ts' | 'tsx'): Promise<Line[]> {
  // By default a line that takes long is left plain, so a busy machine would build a different page.
  const { tokens, fg } = await codeToTokens(code, { lang, theme, tokenizeTimeLimit: 0 })
  let next = 0
  return tokens.map((line) => {
    const offset = next
    next += line.reduce((length, { content }) => length + content.length, '\n'.length)
    const place = cases.findIndex(({ start, end }) => start < next && end > offset)
    return {
      tokens: line.map(({ content, color }) => ({ text: content, color: color === fg ? undefined : color })),
      case: place < 0 ? undefined : place,
    }
  })
}
