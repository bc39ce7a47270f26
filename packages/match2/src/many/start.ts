import type { BrokenValues, Each, StartValues, Unpinned } from '@match2/core/internal'
import type { Count } from './count-types.js'

export type MatchNStart<
  Given extends readonly unknown[],
  Built extends boolean,
  Extra extends readonly unknown[],
> = Given['length'] extends Count
  ? StartValues<Given, Each<Given, '_tag'>, Unpinned<Built, Extra>, 'start'>
  : BrokenValues<Given, Unpinned<Built, Extra>>
