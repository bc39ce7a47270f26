import { _, matcher2, union } from 'match2'

const zero = () => 0
type Known = 'A' | 'B' | 'C' | 'D' | 'E' | 'F' | 'G' | 'H' | 'Segment' | 'Star'
const known = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'Segment', 'Star'] as const
const others = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H'] as const

const forgotten = matcher2<Known | 'Ray', Known | 'Ray'>()
  .with([...others, 'Star'], known, zero)
  .with('Segment', [...others, 'Segment'], zero)
// @ts-ignore
forgotten.exhaustive()
// @ts-ignore
matcher2<Known, Known | 'Ray'>().with(_, known, zero).exhaustive()

// Two objects in a tag's place may be one and the same, or not. So may two tags that a union lacks.
type State = { value: 'idle' | { busy: 1 } }
const states = matcher2<State, State>().by('value').with('idle', _, zero).with(_, 'idle', zero)
// @ts-ignore
states.different((left) => left.value.busy).exhaustive()
const Only = union<{ _tag: 'A' }>().of('A')
// @ts-ignore
matcher2<{ _tag: 'A' | 'B' }, 'B'>().by(Only, '_tag').different(zero).exhaustive()
