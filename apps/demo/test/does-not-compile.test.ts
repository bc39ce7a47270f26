import { compile, readFiles } from '@match2/tooling'
import { expect, test } from 'vitest'

const sources = readFiles('src/scenarios', /(?<!\.test)\.tsx?$/)

/** The compiler's messages for a scenario after one edit. */
async function errorsAfter(file, before, after) {
  expect(sources[file]).toMatch(before)
  const { diagnostics } = await compile({ [file]: sources[file].replace(before, after) }, '7')
  return diagnostics.map(({ message }) => message)
}

test('listing a Donkey names its new pairs', async () => {
  const [message, ...others] = await errorsAfter('food-chain.ts', 'Fish, Dinosaur }', 'Fish, Dinosaur, Donkey }')
  expect(message).toContain('Cases are missing')
  expect(message.match(/\w+ × \w+/g).sort()).toEqual([
    'Bear × Donkey',
    'CannibalBear × Donkey',
    'Donkey × _',
    'Fish × Donkey',
  ])
  expect(others).toEqual([])
})

test('listing one more bear needs no new case', async () => {
  const listed = 'class Panda extends Bear {}\nconst Animals = fromClasses({ Panda,'
  expect(await errorsAfter('food-chain.ts', 'const Animals = fromClasses({', listed)).toEqual([])
})

test("a child without a view does not get its base's", async () => {
  expect(await errorsAfter('widgets.ts', /^ {2}Child: .*\n/m, '')).toEqual([
    expect.stringContaining("Property 'Child' is missing"),
  ])
})

test('a new signal is reported, though ignored pairs are written once', async () => {
  expect(
    await errorsAfter('connection.ts', "| { type: 'close' }", "| { type: 'close' } | { type: 'ping' }"),
  ).toContainEqual(expect.stringMatching(/Tags are missing.*ping/))
  const listed = await errorsAfter(
    'connection.ts',
    /\| \{ type: 'close' \}([\s\S]*?)'retry', 'close'\)/,
    "| { type: 'close' | 'ping' }$1'retry', 'close', 'ping')",
  )
  expect(listed).toEqual([expect.stringMatching(/Cases are missing.*_ × ping/)])
})

test('a new kind of record is reported in all three operations', async () => {
  const errors = await errorsAfter('records.ts', "kind: 'openingBalance'", "kind: 'openingBalance' | 'gift'")
  expect(errors).toEqual(Array(3).fill(expect.stringContaining('"Cases are missing", "gift"')))
})

test('a new kind of rich text is reported, though leaves have no tag', async () => {
  const files = readFiles('src/scenarios/rich-text', /(?<!\.test)\.tsx?$/)
  const edited = { ...files, 'document.ts': files['document.ts'].replace("'heading'", "'heading' | 'quote'") }
  const { diagnostics } = await compile(edited, '7', { jsx: 'react-jsx', skipLibCheck: true })
  expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringMatching(/^Property 'quote' is missing/)])
})

test('no scenario uses instanceof, a cast or an accept method', () => {
  const offenders = Object.entries(sources).filter(([, text]) => {
    const code = text.replace(/\/\*[\s\S]*?\*\/|\/\/.*|^import .*/gm, '')
    return /\binstanceof\b|\bas (?!const\b)|\baccept\(/.test(code)
  })
  expect(offenders.map(([name]) => name)).toEqual([])
})

test('the page does not use instanceof either', () => {
  const page = readFiles('src/page', /(?<!\.test)\.tsx?$/)
  expect(Object.keys(page)).toContain('main.tsx')
  expect(Object.keys(page).filter((name) => /\binstanceof\b/.test(page[name]))).toEqual([])
})

test("neverthrow's payloads keep their types, and are not `any`", async () => {
  expect(await errorsAfter('results.ts', '[left.value, right.value]', '[right.value, right.value]')).toEqual([
    expect.stringContaining("Type 'B' is not assignable to type 'A'"),
  ])
})

test('a new role is named in the gaps of a match on three values', async () => {
  expect(await errorsAfter('screens.ts', "{ role: 'member'; name", "{ role: 'member' | 'editor'; name")).toEqual([
    expect.stringContaining('"Cases are missing", "editor × settings × Online"'),
  ])
})

test('caught errors need their fallback', async () => {
  expect(await errorsAfter('caught-errors.ts', /^.*'give up'\)\n/m, '')).toEqual([
    expect.stringContaining('"Cases are missing", "a value with no tag"'),
  ])
})
