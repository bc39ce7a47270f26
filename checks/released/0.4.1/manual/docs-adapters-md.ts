import { fromGuards, fromKeys } from '@match2/adapters'
import { type Adapter, is, match, matcher, partition, tagged, tagOf, tagsOf, typeOf, untagged } from 'match2'

const lines = (text: string | string[] | undefined) =>
  match(text)
    .by(typeOf)
    .with(undefined, () => [])
    .with('string', (line) => [line])
    .with('array', (all) => all)
    .exhaustive()

lines('one') // => ['one']

// Next block
type Status = 'ready' | { inBlock: string } | { failed: { code: number } }
const Statuses = fromKeys('ready', 'inBlock', 'failed')

const show = matcher<Status>()
  .by(Statuses)
  .with('ready', () => 'waiting')
  .with('inBlock', ({ inBlock }) => `in ${inBlock}`)
  .with('failed', ({ failed }) => `code ${failed.code}`)
  .exhaustive()

show({ failed: { code: 7 } }) // => 'code 7'
tagOf(fromKeys('data', 'error'), { data: null, error: 'offline' }) // => 'error'

// Next block
const Json = fromGuards({
  List: Array.isArray,
  Text: (value: unknown): value is string => typeof value === 'string',
})

const size = matcher<string | number[] | boolean>()
  .by(Json)
  .with(['List', 'Text'], ({ length }) => length)
  .with(untagged, (flag) => Number(flag))
  .exhaustive()

size(true) // => 1

// Next block
const all: Status[] = ['ready', { inBlock: '0x1' }]

tagsOf(Statuses) // => ['ready', 'inBlock', 'failed']
tagOf(Statuses, 7) // => undefined
all.filter(is(Statuses, ['inBlock', 'failed'])) // => [{ inBlock: '0x1' }]
partition(Statuses, all) // => { ready: ['ready'], inBlock: [{ inBlock: '0x1' }], failed: [] }
tagged(typeOf, [1]) // => { _tag: 'array', value: [1] }

// Next block
const Signs: Adapter<{ Negative: number; Rest: number }> = {
  '~match2': {
    tags: ['Negative', 'Rest'],
    indexOf: (value) => (typeof value !== 'number' ? -1 : value < 0 ? 0 : 1),
  },
}

tagOf(Signs, -1) // => 'Negative'
