import { definitions } from 'mdast-util-definitions'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table'
import { gfmTable } from 'micromark-extension-gfm-table'
import { html } from './html.js'

/** Turns CommonMark, with GitHub's tables, into HTML. */
export function toHtml(markdown: string, render: typeof html = html): string {
  const tree = fromMarkdown(markdown, { extensions: [gfmTable()], mdastExtensions: [gfmTableFromMarkdown()] })
  return render(tree, { definitionOf: definitions(tree) })
}
