import { fromClasses } from '@match2/adapters'
import { fromPatterns, where } from '@match2/adapters/ts-pattern'
import { matcher, matcher2, tagged } from 'match2'
import { match, P } from 'ts-pattern'

type State = { _tag: 'Idle' } | { _tag: 'Failed'; error: { hint?: string } }
type Action = { _tag: 'Retry'; delay: number } | { _tag: 'Reset' }

const advice = matcher2<State, Action>()
  .when('Failed', 'Retry', where({ error: { hint: P.string } }, { delay: P.number.lt(10) }), ({ error }) =>
    error.hint.toUpperCase(),
  )
  .otherwise(() => 'none')

advice({ _tag: 'Failed', error: { hint: 'busy' } }, { _tag: 'Retry', delay: 5 }) // => 'BUSY'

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

const sound = (pet: Cat | Dog) =>
  match(tagged(Pets, pet))
    .with({ _tag: 'Cat' }, ({ value }) => `${value.name} purrs`)
    // @ts-expect-error NonExhaustiveError ... "Dog"
    .exhaustive()
