import { _, matcherN, matchN } from 'match2'

type User = { role: 'guest' } | { role: 'member'; name: string }
type Page = { type: 'home' } | { type: 'admin' }
type Network = { _tag: 'Online' } | { _tag: 'Offline'; minutes: number }

const screen = (user: User, page: Page, network: Network) =>
  matchN(user, page, network)
    .by('role', 'type', '_tag')
    .with('guest', 'admin', _, () => 'denied')
    .with(_, _, 'Offline', (_user, { type }, { minutes }) => `${type}, ${minutes} minutes old`)
    .otherwise((_user, { type }) => type)

screen({ role: 'guest' }, { type: 'home' }, { _tag: 'Offline', minutes: 5 }) // => 'home, 5 minutes old'

const parity = matcherN<[boolean, boolean, boolean], [one: string]>()
  .with(true, true, true, (_a, _b, _c, one) => one)
  .otherwise(() => 'not all')

parity(true, true, true, 'all') // => 'all'

// Next block
const online = (user: User, page: Page, network: Network) =>
  matchN(user, page, network)
    .by('role', 'type', '_tag')
    .with('member', _, _, ({ name }) => name)
    .with(_, _, 'Online', () => 'guest')
    // @ts-expect-error CompileError<"Cases are missing", "guest × _ × Offline">
    .exhaustive()
