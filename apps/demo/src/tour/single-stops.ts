import { Effect } from 'effect'
import { parse } from 'postcss'
import { type Animal, Beetle, Cat, Frog, horns, Rhinoceros, tails } from '../scenarios/capabilities.js'
import { deliver, InMemoryServices } from '../scenarios/effect-routing.js'
import { type AppEvent, DocumentSaved, MailQueued } from '../scenarios/events.js'
import { Feed, festiveHtml, Joined, markdown, plain, Status } from '../scenarios/feed.js'
import { format, minify } from '../scenarios/foreign-classes.js'
import { balanceChange, describe, type Entry, taxForm } from '../scenarios/records.js'
import { route, type Services } from '../scenarios/routing.js'
import { Boat, Car, Painting, Plane, paintings, Sculpture, sortOutput } from '../scenarios/sorting.js'
import { Base, Child, view } from '../scenarios/widgets.js'
import { columns, type Stop } from './print.js'

export const widgets: Stop = {
  title: 'Widgets for a model',
  source: 'widgets.ts',
  lines() {
    const models: Base[] = [new Base('Today'), new Child('Buy milk', true)]
    return models.map(view)
  },
}

export const feed: Stop = {
  title: 'News feed',
  source: 'feed.ts',
  lines() {
    const news = new Feed([new Joined('guest'), new Status('guest', '<b>*hi*</b>')])
    return [festiveHtml, markdown, plain].flatMap((render) => render(news).split('\n'))
  },
}

export const records: Stop = {
  title: 'Many record kinds',
  source: 'records.ts',
  lines() {
    const statement: Entry[] = [
      { kind: 'salary', payer: 'the bakery', cents: 210_000 },
      { kind: 'cardPayment', merchant: 'the bookshop', cents: 1899 },
      { kind: 'dividend', ticker: 'XMPL', cents: 420 },
    ]
    return columns(
      statement.map((entry) => [describe(entry), (balanceChange(entry) / 100).toFixed(2), `tax: ${taxForm(entry)}`]),
    )
  },
}

export const capabilities: Stop = {
  title: 'Capabilities',
  source: 'capabilities.ts',
  lines() {
    const zoo: Animal[] = [new Beetle(), new Cat(), new Frog(), new Rhinoceros()]
    return [`Horns  ${horns(zoo).join(', ')}`, `Tails  ${tails(zoo).join(', ')}`]
  },
}

export const foreignClasses: Stop = {
  title: 'Classes that are not yours',
  source: 'foreign-classes.ts',
  lines: () => [
    format(new Map([[new Date(0), [1234.5, 7n, new RangeError('too far')]]])),
    minify(parse('/* print */ @media print { h1, h2 { color: black } }')),
  ],
}

export const routing: Stop = {
  title: 'Event routing',
  source: 'routing.ts',
  async lines() {
    const services: Services = {
      search: { index: async (id) => `indexed ${id}`, drop: async (id) => `dropped ${id}` },
      mail: { send: async (id, to) => `sent ${id} to ${to}` },
    }
    const events: AppEvent[] = [new DocumentSaved('doc-1'), new MailQueued('mail-1', 'team@example.com')]
    const withEffect = Effect.forEach([...events, new MailQueued('mail-2', 'nowhere')], deliver)
    return [
      `Promises  ${(await Promise.all(events.map((event) => route(event, services)))).join('; ')}`,
      `Effect    ${(await Effect.runPromise(Effect.provide(withEffect, InMemoryServices))).join('; ')}`,
    ]
  },
}

export const sorting: Stop = {
  title: 'Sorting a collection',
  source: 'sorting.ts',
  lines() {
    const lists = sortOutput([new Car('coupé'), new Plane('glider'), new Boat('yawl'), new Car('van')])
    const museum = [new Painting('Harbour', 'oil'), new Sculpture('Torso'), new Painting('Dunes', 'ink')]
    return columns([
      ...Object.entries(lists).map(([kind, list]) => [kind, list.map(({ name }) => name).join(', ')]),
      ['Paintings', paintings(museum).join(', ')],
    ])
  },
}
