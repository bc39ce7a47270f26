import { where } from '@match2/adapters/ts-pattern'
import { matcher2 } from 'match2'
import { P } from 'ts-pattern'
import { Signal, State, transition } from './connection.js'

/** The connection, with a rule that looks into both payloads: a secure link is not retried after a TLS fault. */
export const strictTransition = matcher2<State, Signal>()
  .by(State, Signal)
  .when(
    ['connecting', 'open'],
    'dropped',
    where({ url: P.string.startsWith('wss:') }, { reason: P.union('bad certificate', 'weak cipher') }),
    ({ url }, { reason }) => State.closed({ reason: `${reason} at ${url}` }),
  )
  .otherwise(transition)
