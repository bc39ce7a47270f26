import { expect, test } from 'vitest'
import { Base, Child, view } from './widgets.js'

test('a base and its child each get their own view', () => {
  expect([new Base('a'), new Child('b', false)].map(view)).toEqual(['Label(a)', 'Checkbox(b, empty)'])
})
