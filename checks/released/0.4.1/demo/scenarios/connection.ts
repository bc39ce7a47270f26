import { _, matcher2, union } from 'match2'

export type State =
  | { status: 'idle' }
  | { status: 'connecting'; url: string; tries: number }
  | { status: 'open'; url: string; received: number }
  | { status: 'waiting'; url: string; tries: number }
  | { status: 'closed'; reason: string }

export type Signal =
  | { type: 'connect'; url: string }
  | { type: 'opened' }
  | { type: 'message'; text: string }
  | { type: 'dropped'; reason: string }
  | { type: 'retry' }
  | { type: 'close' }

export const State = union<State>().by('status').of('idle', 'connecting', 'open', 'waiting', 'closed')
export const Signal = union<Signal>().by('type').of('connect', 'opened', 'message', 'dropped', 'retry', 'close')

export const hasTriesLeft = ({ tries }: { tries: number }): boolean => tries < 3

export const transition = matcher2<State, Signal>()
  .by(State, Signal)
  .returns<State>()
  .with(['idle', 'closed'], 'connect', (_state, { url }) => State.connecting({ url, tries: 1 }))
  .with('connecting', 'opened', ({ url }) => State.open({ url, received: 0 }))
  .when('connecting', 'dropped', hasTriesLeft, ({ url, tries }) => State.waiting({ url, tries }))
  .with('connecting', 'dropped', (_state, { reason }) => State.closed({ reason }))
  .with('open', 'message', ({ url, received }) => State.open({ url, received: received + 1 }))
  .with('open', 'dropped', ({ url }) => State.waiting({ url, tries: 0 }))
  .with('waiting', 'retry', ({ url, tries }) => State.connecting({ url, tries: tries + 1 }))
  .with(['connecting', 'open', 'waiting'], 'close', () => State.closed({ reason: 'closed by us' }))
  // All that is ignored, in one case. It names the signals, so a new one does not compile until it is handled.
  .with(_, ['connect', 'opened', 'message', 'dropped', 'retry', 'close'], (state) => state)
  .exhaustive()
