import { compile } from '@match2/tooling'
import { expect, test } from 'vitest'

const kinds = 'String Number Boolean Array Object Union Optional Nullable Literal Enum Date'.split(' ')
const classes = kinds.map((kind) => `Zod${kind}`)
const handlers = classes
  .filter((name) => name !== 'ZodUnion')
  .map((name) => `${name}: (schema, { render }) => render(schema)`)
const program = `
  import { fromClasses, renderer } from '@match2/adapters'
  import { ${classes} } from 'zod'
  renderer(fromClasses({ ${classes} })).to<string>({ ${handlers} })`

test.each(['6', '7'])('TypeScript %s names a missing kind as soon as it can', async (version) => {
  const { diagnostics } = await compile({ 'program.ts': program }, version, { skipLibCheck: true })
  expect(diagnostics).toHaveLength(1)
  // Before version 7, the first line is always "Argument of type … is not assignable".
  expect(diagnostics[0].message.split('\n')[version === '7' ? 0 : 1].trim()).toMatch(/^Property 'ZodUnion' is missing/)
})
