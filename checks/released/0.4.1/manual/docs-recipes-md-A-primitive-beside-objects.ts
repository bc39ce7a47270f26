import { matcher } from 'match2'

const width = matcher<'auto' | { unit: 'px'; n: number }>()
  .by('unit')
  .with('auto', () => 0)
  .with('px', ({ n }) => n)
  .exhaustive()

width('auto') // => 0
