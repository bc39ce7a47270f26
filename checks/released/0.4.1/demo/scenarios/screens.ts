import { _, matcherN } from 'match2'

export type User = { role: 'guest' } | { role: 'member'; name: string } | { role: 'admin'; name: string }
export type Page = { type: 'home' } | { type: 'profile' } | { type: 'settings'; section: string }
export type Network = { _tag: 'Online' } | { _tag: 'Offline'; minutes: number }

/** What to show for a user, a page and the state of the network: 18 combinations in six cases. */
export const screen = matcherN<[User, Page, Network]>()
  .by('role', 'type', '_tag')
  .with('guest', ['profile', 'settings'], _, () => 'Sign in first')
  .with('member', 'settings', _, ({ name }) => `Not for ${name}`)
  .with(_, _, 'Offline', (_user, { type }, { minutes }) => `${type}, from ${minutes} minutes ago`)
  .with(_, 'home', _, () => 'Welcome')
  .with(_, 'profile', _, ({ name }) => `About ${name}`)
  .with('admin', 'settings', _, (_admin, { section }) => `Settings: ${section}`)
  .exhaustive()
