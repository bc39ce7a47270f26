import type { QueryObserverResult } from '@tanstack/query-core'
import { _, match } from 'match2'

/**
 * What to show for a result of TanStack Query. Its state sits in several keys: whether it has data, whether it is
 * fetching, and whether a failure left older data. The last key also tells the compiler where `data` is there.
 */
export const describeQuery = <Item>(result: QueryObserverResult<Item[]>): string =>
  match(result)
    .by('status', 'fetchStatus', 'isRefetchError')
    .with('pending', 'idle', _, () => 'Not asked for yet')
    .with('pending', 'paused', _, () => 'Waiting for the network')
    .with('pending', 'fetching', _, () => 'Loading')
    .with('success', 'idle', _, ({ data }) => `${data.length} items`)
    .with('success', _, _, ({ data }) => `${data.length} items, updating`)
    .with('error', _, true, ({ data, error }) => `${data.length} older items: ${error.message}`)
    .with('error', _, false, ({ error }) => `Failed: ${error.message}`)
    .exhaustive()
