import { onlineManager, QueryClient, QueryObserver } from '@tanstack/query-core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { describeQuery } from './queries.js'

function observe(queryFn) {
  const observer = new QueryObserver(new QueryClient(), { queryKey: ['items'], queryFn, enabled: false, retry: false })
  const shown = [describeQuery(observer.getCurrentResult())]
  onTestFinished(observer.subscribe((result) => shown.push(describeQuery(result))))
  return { observer, shown }
}

test('a query keeps its data through a later failure', async () => {
  const failure = new Error('Timeout')
  const { observer, shown } = observe(
    vi.fn().mockRejectedValueOnce(failure).mockResolvedValueOnce([1, 2]).mockRejectedValue(failure),
  )
  for (let round = 0; round < 3; round++) await observer.refetch()
  expect(shown).toEqual([
    'Not asked for yet',
    'Loading',
    'Failed: Timeout',
    'Loading',
    '2 items',
    '2 items, updating',
    '2 older items: Timeout',
  ])
})

test('offline, it waits', () => {
  onlineManager.setOnline(false)
  onTestFinished(() => onlineManager.setOnline(true))
  const { observer, shown } = observe(async () => [])
  void observer.refetch()
  expect(shown.at(-1)).toBe('Waiting for the network')
})
