import { QueryClient, QueryObserver, type QueryObserverResult } from '@tanstack/query-core'
import { describeQuery } from '../scenarios/queries.js'
import { type Network, type Page, screen, type User } from '../scenarios/screens.js'
import { columns, type Stop } from './print.js'

export const screens: Stop = {
  title: 'Three values',
  source: 'screens.ts',
  lines() {
    const users: User[] = [{ role: 'guest' }, { role: 'admin', name: 'root' }]
    const pages: Page[] = [{ type: 'home' }, { type: 'settings', section: 'mail' }]
    const networks: Network[] = [{ _tag: 'Online' }, { _tag: 'Offline', minutes: 5 }]
    return columns(
      users.flatMap((user) =>
        pages.flatMap((page) =>
          networks.map((network) => [user.role, page.type, network._tag, screen(user, page, network)]),
        ),
      ),
    )
  },
}

export const queries: Stop = {
  title: "Several keys of TanStack Query's result",
  source: 'queries.ts',
  async lines() {
    const replies = [undefined, ['tea', 'milk'], undefined]
    const queryFn = async (): Promise<string[]> => replies.shift() ?? Promise.reject(new Error('Timeout'))
    const observer = new QueryObserver(new QueryClient(), { queryKey: ['list'], queryFn, enabled: false, retry: false })
    const results: QueryObserverResult<string[]>[] = [observer.getCurrentResult()]
    const stop = observer.subscribe((result) => results.push(result))
    while (replies.length > 0) await observer.refetch()
    stop()
    return columns(results.map((result) => [result.status, result.fetchStatus, describeQuery(result)]))
  },
}
