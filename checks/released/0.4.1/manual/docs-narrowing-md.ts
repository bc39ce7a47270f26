import { fromClasses } from '@match2/adapters'
import { match } from 'match2'

class Ok<T> {
  readonly value: T
  constructor(value: T) {
    this.value = value
  }
}
class Err {
  reason = ''
}
class Pending {
  since = 0
}
const Results = fromClasses({ Ok, Err, Pending })

const show = (result: Ok<number> | Err) =>
  match(result)
    .by(Results)
    .with('Ok', ({ value }) => value.toFixed(1))
    .with('Err', ({ reason }) => reason)
    .exhaustive()

show(new Ok(2)) // => '2.0'

// Next block
const label = (item: Ok<string> | { text: string }) =>
  match(item)
    .by(Results)
    .with('Ok', ({ value }) => value)
    .otherwise(({ text }) => text)

label({ text: 'plain' }) // => 'plain'

// Next block
type Shape = { _tag: 'Circle'; r: number } | { _tag: 'Dot' }

const visible = <S extends Shape>(shape: S): S | undefined =>
  match(shape)
    .with('Circle', (circle) => (circle.r > 0 ? circle : undefined))
    .with('Dot', (dot) => dot)
    .exhaustive()

visible({ _tag: 'Dot', id: 7 })?.id // => 7
