import { type Remote, wrap } from 'comlink'
import type { Checker } from './checker.js'

export type RemoteChecker = Remote<Checker>

/** Starts the compiler in a worker, so that a slow check never holds up the page. */
export function startChecker(onFailure: () => void): RemoteChecker {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
  worker.addEventListener('error', onFailure)
  return wrap<Checker>(worker)
}
