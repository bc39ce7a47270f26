import { fromClasses, fromGuards } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { is, matcher } from 'match2'

class Bear {
  growl = ''
}
class Fish {
  fins = 0
}
const isBear = is(fromClasses({ Bear, Fish }), 'Bear')

// A guard for classes narrows `any`, as `instanceof` does.
const parsed = JSON.parse('{}')
if (isBear(parsed)) expectTypeOf(parsed).toEqualTypeOf<Bear>()
expectTypeOf([JSON.parse('{}')].filter(isBear)).toEqualTypeOf<Bear[]>()

// Under `fromGuards` it takes its class alone.
const bears = matcher<Bear | Fish>()
  .by(fromGuards({ Bear: isBear }))
  .with('Bear', ({ growl }) => growl)
// @ts-ignore
bears.exhaustive()
