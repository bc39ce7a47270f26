import { match } from 'match2'

const saved: string[] = []

async function save(state: 'draft' | 'sent') {
  await match(state) // This match is awaited unclosed, so no handler runs.
    .with('draft', async () => saved.push('draft'))
    .with('sent', async () => saved.push('sent'))
}

await save('draft')
saved // => []

// Next block
import { match2 } from 'match2'

type Body = { _tag: 'Ball' } | { _tag: 'Wall' }

const before = (a: Body, b: Body) =>
  match2(a, b)
    .with('Ball', 'Ball', () => 'bounce')
    // @ts-expect-error Cases are missing
    .exhaustive()

// Next block
const after = (a: Body, b: Body) =>
  match2(a, b)
    .with('Ball', 'Ball', () => 'bounce')
    .either('Ball', 'Wall', () => {
      throw new Error('Not implemented: Ball × Wall')
    })
    .with('Wall', 'Wall', () => {
      throw new Error('Not implemented: Wall × Wall')
    })
    .exhaustive()
