import { Effect } from 'effect'
import { expect, test } from 'vitest'
import { deliver, InMemoryServices } from './effect-routing.js'
import { AppEvent, DocumentDeleted, DocumentSaved, MailQueued } from './events.js'
import { route } from './routing.js'

const events = [new DocumentSaved('d1'), new DocumentDeleted('d2'), new MailQueued('m1', 'a@example.com')]

test('each event goes to its async service', async () => {
  const echo =
    (name) =>
    async (...args) =>
      [name, ...args].join(' ')
  const services = { search: { index: echo('index'), drop: echo('drop') }, mail: { send: echo('send') } }
  expect(await Promise.all(events.map((event) => route(event, services)))).toEqual([
    'index d1',
    'drop d2',
    'send m1 a@example.com',
  ])
})

test('with Effect, services come from a Layer and typed failures are caught', async () => {
  class Unrouted extends AppEvent {}
  const program = Effect.forEach([...events, new MailQueued('m2', 'nowhere'), new Unrouted('u1')], deliver)
  expect(await Effect.runPromise(Effect.provide(program, InMemoryServices))).toEqual([
    'indexed d1',
    'dropped d2',
    'sent m1 to a@example.com',
    'm2 bounced from nowhere',
    'u1 has no route',
  ])
})
