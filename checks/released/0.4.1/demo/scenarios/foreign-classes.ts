import { fromClasses, renderer } from '@match2/adapters'
import { matcher } from 'match2'
import { AtRule, Comment, Declaration, Root, Rule } from 'postcss'

/** A map or an array may hold anything. With `Object` as its base, the adapter accepts anything too. */
export const format: (value: unknown) => string = matcher<unknown>()
  .by(fromClasses({ Number, BigInt, Date, Map, Error, Array }, { base: Object }))
  .cases({
    Number: (number) => number.toLocaleString('en'),
    BigInt: (bigint) => `${bigint}n`,
    Date: (date) => date.toISOString().slice(0, 10),
    Map: (map) => `{${[...map].map(([key, value]) => `${format(key)} => ${format(value)}`).join(', ')}}`,
    Error: ({ message, cause }) => `failed: ${message}${cause === undefined ? '' : ` (${format(cause)})`}`,
    Array: (items) => `[${items.map(format).join(', ')}]`,
  })
  .otherwise(String)

export const minify = renderer(fromClasses({ Root, AtRule, Rule, Declaration, Comment })).to<string>({
  Root: ({ nodes }, { render }) => nodes.map(render).join(''),
  AtRule: ({ name, params, nodes }, { render }) =>
    `@${name} ${params}${nodes ? `{${nodes.map(render).join('')}}` : ';'}`,
  Rule: ({ selectors, nodes }, { render }) => `${selectors.join(',')}{${nodes.map(render).join('')}}`,
  Declaration: ({ prop, value, important }) => `${prop}:${value}${important ? '!important' : ''};`,
  Comment: () => '',
})
