import { readFileSync } from 'node:fs'
import { explain } from 'match2'
import { expect, test } from 'vitest'
import { collide } from '../../scenarios/collisions/collide.js'
import collideListing from '../../scenarios/collisions/collide.ts?names=collide&listing'
import { transition } from '../../scenarios/connection.js'
import transitionListing from '../../scenarios/connection.ts?names=transition&listing'
import { excerpt } from './excerpt.js'
import { highlight } from './highlight.js'

const textOf = (lines) => lines.map(({ tokens }) => tokens.map(({ text }) => text).join('')).join('\n')

test.each([
  ['collisions/collide.ts', collideListing, collide],
  ['connection.ts', transitionListing, transition],
])('the listing of %s is its own text, with cases numbered as explain does', (file, { lines }, matcher) => {
  expect(readFileSync(`src/scenarios/${file}`, 'utf8')).toContain(textOf(lines))
  for (const [place, { step, left }] of explain(matcher).cases.entries()) {
    const text = textOf(lines.filter((line) => line.case === place))
    expect(text).toMatch(new RegExp(`^ *\\.${step}\\(\\[?'?${left[0]}`))
  }
})

test('an excerpt keeps the statements about a name, with their comments', () => {
  const source = 'const a = f()\nconst b = 2\n\n// why ×\na.define(b)\nb.toFixed()\n'
  expect(excerpt('module.ts', source, ['a']).code).toBe('const a = f()\n\n// why ×\na.define(b)')
})

test('a case takes all of its lines, and no others', async () => {
  const source = '// ×××××××× → →\nconst m = f()\n  .when(\n    1,\n  )\n  // note\n  .with(2)\n  .exhaustive()'
  const lines = await highlight(excerpt('module.ts', source, ['m']), 'ts')
  expect(lines.map((line) => line.case ?? '-').join('')).toBe('--000-1-')
}, 60_000)

test('a name that is gone stops the build', () => {
  expect(() => excerpt('module.ts', 'const a = 1', ['a', 'b'])).toThrow('module.ts has no statement about b')
})
