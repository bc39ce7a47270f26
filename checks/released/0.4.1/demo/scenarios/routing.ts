import { fromClasses } from '@match2/adapters'
import { matcher } from 'match2'
import { AppEvent, DocumentDeleted, DocumentSaved, MailQueued } from './events.js'

export interface Services {
  search: { index(id: string): Promise<string>; drop(id: string): Promise<string> }
  mail: { send(id: string, to: string): Promise<string> }
}

export const route = matcher<AppEvent, [services: Services]>()
  .by(fromClasses({ DocumentSaved, DocumentDeleted, MailQueued }, { base: AppEvent }))
  .cases({
    DocumentSaved: ({ id }, { search }) => search.index(id),
    DocumentDeleted: ({ id }, { search }) => search.drop(id),
    MailQueued: ({ id, to }, { mail }) => mail.send(id, to),
  })
  .exhaustive()
