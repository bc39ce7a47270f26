import { fromClasses } from '@match2/adapters'
import { fromPatterns, where } from '@match2/adapters/ts-pattern'
import { _, match2, matcher, matcher2, tagged } from 'match2'
import { match, P } from 'ts-pattern'

type State = { _tag: 'Idle' } | { _tag: 'Failed'; error: { code: number; hint?: string } }
type Action = { _tag: 'Retry'; delay: number } | { _tag: 'Reset' }

const theirs = (state: State, action: Action) =>
  match([state, action])
    .with([{ _tag: 'Failed' }, { _tag: 'Retry' }], ([{ error }, { delay }]) => `${error.code}: again in ${delay}`)
    .with([{ _tag: 'Idle' }, { _tag: 'Retry' }], () => 'nothing to retry')
    .with([P._, { _tag: 'Reset' }], () => 'reset')
    .exhaustive()

const ours = (state: State, action: Action) =>
  match2(state, action)
    .with('Failed', 'Retry', ({ error }, { delay }) => `${error.code}: again in ${delay}`)
    .with('Idle', 'Retry', () => 'nothing to retry')
    .with(_, 'Reset', () => 'reset')
    .exhaustive()

const failed: State = { _tag: 'Failed', error: { code: 503, hint: 'busy' } }
ours(failed, { _tag: 'Retry', delay: 5 }) // => theirs(failed, { _tag: 'Retry', delay: 5 })

// Next block
const advice = matcher2<State, Action>()
  .when('Failed', 'Retry', where({ error: { hint: P.string } }, { delay: P.number.lt(10) }), ({ error }) =>
    error.hint.toUpperCase(),
  )
  .otherwise(() => 'none')

advice(failed, { _tag: 'Retry', delay: 5 }) // => 'BUSY'

// Next block
const Sizes = fromPatterns({ Large: P.number.gt(100), Small: P.number, List: P.array(P.number) })

const describe = matcher<number | number[]>()
  .by(Sizes)
  .cases({ Large: () => 'large', Small: (n) => n.toFixed(1), List: ({ length }) => `${length} items` })
  .exhaustive()

describe(101) // => 'large'

// Next block
class Cat {
  name = ''
}
class Dog {
  name = ''
}
const Pets = fromClasses({ Cat, Dog })

// Next block
const sound = (pet: Cat | Dog) =>
  match(tagged(Pets, pet))
    .with({ _tag: 'Cat' }, ({ value }) => `${value.name} purrs`)
    // @ts-expect-error NonExhaustiveError ... "Dog"
    .exhaustive()
