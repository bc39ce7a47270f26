import { type Signal, State, transition } from '../../scenarios/connection.js'
import type { Firing } from '../grid/pair-grid.js'
import { servingCase } from './serving-case.js'

export interface Step {
  readonly number: number
  readonly before: State
  readonly signal: Signal
  readonly after: State
  readonly firing: Firing
}

/** The latest steps, newest first. */
export type History = readonly Step[]

const KEPT = 5

export function stateOf([latest]: History): State {
  return latest?.after ?? State.idle()
}

export function send(history: History, signal: Signal): History {
  const before = stateOf(history)
  const number = (history[0]?.number ?? 0) + 1
  const step: Step = { number, before, signal, after: transition(before, signal), firing: servingCase(before, signal) }
  return [step, ...history].slice(0, KEPT)
}
