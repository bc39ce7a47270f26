import { where } from '@match2/adapters/ts-pattern'
import { expectTypeOf } from 'expect-type'
import { _, matcher2 } from 'match2'
import { P } from 'ts-pattern'

matcher2<{ _tag: 'Failed'; code: 404 | 500 }, 0>().when(
  'Failed',
  _,
  where({ code: P.when((code) => expectTypeOf(code).toEqualTypeOf<404 | 500>()) }, P.any),
  () => 0,
)
