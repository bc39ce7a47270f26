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
