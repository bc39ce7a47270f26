import { matcher2 } from 'match2'

const next = matcher2<'idle' | 'busy', 'start' | 'stop'>()
  .with('idle', 'start', () => 'busy')
  .with('busy', 'stop', () => 'idle')
  .with(['idle', 'busy'], ['start', 'stop'], (state) => state)
  .exhaustive()

next('busy', 'start') // => 'busy'
