import { explain } from 'match2'
import { hasTriesLeft, type Signal, type State, transition } from '../../scenarios/connection.js'
import { cellOf } from '../grid/cell.js'
import type { Firing } from '../grid/pair-grid.js'

export const explanation = explain(transition)

/** `explain` runs no guard, so for the one guarded case this asks the guard that `transition` itself uses. */
export function servingCase(state: State, signal: Signal): Firing {
  const cell = cellOf(explanation, state.status, signal.type)
  if (!cell || cell.case === null) throw new Error(`No case serves ${state.status} × ${signal.type}`)
  const guardHolds = state.status === 'connecting' && hasTriesLeft(state)
  return { cell, case: (guardHolds ? cell.guarded[0] : undefined) ?? cell.case }
}
