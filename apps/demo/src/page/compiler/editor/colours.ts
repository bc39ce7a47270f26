import { tags } from '@lezer/highlight'

/** The colours of the page's listings, for the editor's parser. */
export const COLOURS = Object.entries({
  comment: [tags.comment],
  keyword: [tags.keyword, tags.operator, tags.function(tags.punctuation)],
  function: [tags.typeName, tags.className, tags.function(tags.variableName), tags.function(tags.propertyName)],
  constant: [tags.number, tags.bool, tags.null],
  string: [tags.string],
}).map(([name, tag]) => ({ tag, color: `var(--code-token-${name})` }))
