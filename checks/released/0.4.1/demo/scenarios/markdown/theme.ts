import { encode } from 'micromark-util-encode'
import { html } from './html.js'
import { element } from './markup.js'

/** A theme for a manual. It reaches nodes at any depth, and leaves `html` as it is. */
export const manual = html.extend({
  code: ({ lang }, { next }) =>
    lang ? element('figure', {}, element('figcaption', {}, encode(lang)) + next()) : next(),
  table: (_table, { next }) => element('div', { class: 'scrolls' }, next()),
  // A kind that had no handler: its `next` runs the default.
  html: (_html, { next }) => element('samp', {}, next()),
})
