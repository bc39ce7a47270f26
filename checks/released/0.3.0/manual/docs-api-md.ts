import { type Adapter, tagOf } from 'match2'

const Signs: Adapter<{ Negative: number; Rest: number }> = {
  '~match2': {
    tags: ['Negative', 'Rest'],
    indexOf: (value) => (typeof value !== 'number' ? -1 : value < 0 ? 0 : 1),
  },
}

tagOf(Signs, -1) // => 'Negative'
