import { fromClasses } from '@match2/adapters'
import { toEffect } from '@match2/adapters/effect'
import { Context, Data, Effect, Layer } from 'effect'
import { matcher } from 'match2'
import { AppEvent, DocumentDeleted, DocumentSaved, MailQueued } from './events.js'

class Bounced extends Data.TaggedError('Bounced')<{ to: string }> {}

class Search extends Context.Service<
  Search,
  { index(id: string): Effect.Effect<string>; drop(id: string): Effect.Effect<string> }
>()('Search') {}

class Mail extends Context.Service<Mail, { send(id: string, to: string): Effect.Effect<string, Bounced> }>()('Mail') {}

/** Each handler needs its own service and has its own errors. The result is one Effect with all of them. */
const route = toEffect(
  matcher<AppEvent>()
    .by(fromClasses({ DocumentSaved, DocumentDeleted, MailQueued }, { base: AppEvent }))
    .cases({
      DocumentSaved: ({ id }) => Search.use((search) => search.index(id)),
      DocumentDeleted: ({ id }) => Search.use((search) => search.drop(id)),
      MailQueued: ({ id, to }) => Mail.use((mail) => mail.send(id, to)),
    })
    .exhaustive(),
)

export function deliver(event: AppEvent): Effect.Effect<string, never, Search | Mail> {
  return route(event).pipe(
    Effect.catchTag('Bounced', ({ to }) => Effect.succeed(`${event.id} bounced from ${to}`)),
    Effect.catchTag('NoMatchError', () => Effect.succeed(`${event.id} has no route`)),
  )
}

export const InMemoryServices = Layer.mergeAll(
  Layer.succeed(Search, {
    index: (id) => Effect.succeed(`indexed ${id}`),
    drop: (id) => Effect.succeed(`dropped ${id}`),
  }),
  Layer.succeed(Mail, {
    send: (id, to) => (to.includes('@') ? Effect.succeed(`sent ${id} to ${to}`) : Effect.fail(new Bounced({ to }))),
  }),
)
