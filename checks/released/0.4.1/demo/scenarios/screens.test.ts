import { expect, test } from 'vitest'
import { screen } from './screens.js'

const [guest, member, admin] = [{ role: 'guest' }, { role: 'member', name: 'member1' }, { role: 'admin', name: 'root' }]
const settings = { type: 'settings', section: 'mail' }
const [online, offline] = [{ _tag: 'Online' }, { _tag: 'Offline', minutes: 5 }]

test('access is decided before the network is', () => {
  expect([guest, member, admin].map((user) => screen(user, settings, offline))).toEqual([
    'Sign in first',
    'Not for member1',
    'settings, from 5 minutes ago',
  ])
})

test('online, each page is live', () => {
  expect([{ type: 'home' }, { type: 'profile' }, settings].map((page) => screen(admin, page, online))).toEqual([
    'Welcome',
    'About root',
    'Settings: mail',
  ])
})
