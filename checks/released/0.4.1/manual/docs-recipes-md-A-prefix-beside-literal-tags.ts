import { fromGuards } from '@match2/adapters'
import { match, untagged } from 'match2'

type Part = { type: 'text'; text: string } | { type: `data-${string}`; data: unknown }

const Parts = fromGuards({
  data: (part: Part): part is Extract<Part, { data: unknown }> => part.type.startsWith('data-'),
})

const show = (part: Part) =>
  match(part)
    .by(Parts)
    .with('data', ({ data }) => JSON.stringify(data))
    .with(untagged, (rest) => match(rest).by('type').with('text', ({ text }) => text).exhaustive())
    .exhaustive()

show({ type: 'data-chart', data: [1] }) // => '[1]'
