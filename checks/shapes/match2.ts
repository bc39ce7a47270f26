// A value of each type of match2 that a user's declaration file spells out. The API report shows what it writes.
import { _, matcher2, matcherN } from 'match2'

export const pair = matcher2<'a' | 'b', boolean>().with('a', true, () => 0)
export const triple = matcherN<['a' | 'b', boolean, null]>().with('a', true, _, () => 0)
