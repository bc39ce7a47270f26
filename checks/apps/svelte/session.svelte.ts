import { _, match, match2 } from 'match2'
import { count } from '../common/count.js'

export function newSession() {
  let net = $state<'up' | 'down'>('up')
  let role = $state<'admin' | 'guest'>('admin')
  let retries = $state(0)
  const link = $derived(
    match(net)
      .with('up', () => 'online')
      .with('down', () => 'offline')
      .exhaustive(),
  )
  const wait = $derived(count('wait', retries * 10))
  const label = $derived(
    match2(role, link)
      .with('admin', 'online', () => count('label', 'manage'))
      .with('guest', 'online', () => count('label', 'browse'))
      .with(_, 'offline', () => count('label', `wait ${wait}`))
      .exhaustive(),
  )
  return {
    get label() {
      return label
    },
    get net() {
      return net
    },
    toggleNet() {
      net = net === 'up' ? 'down' : 'up'
    },
    toggleRole() {
      role = role === 'admin' ? 'guest' : 'admin'
    },
    retry() {
      retries++
    },
  }
}
