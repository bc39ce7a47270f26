import { STARTING_POINTS, type StartingPoint } from './starting-points.js'

const LAST_EDITED = 'match2 last edited'
const keyOf = ({ file }: StartingPoint): string => `match2 draft ${file}`

/** A browser may refuse its storage, or have filled it. The editor then works without. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage)
  } catch {
    return undefined
  }
}

export function draftOf(start: StartingPoint): string | undefined {
  return withStorage((storage) => storage.getItem(keyOf(start))) ?? undefined
}

export function keepDraft(start: StartingPoint, code: string): void {
  withStorage((storage) => {
    if (code === start.code) storage.removeItem(keyOf(start))
    else storage.setItem(keyOf(start), code)
    storage.setItem(LAST_EDITED, start.file)
  })
}

/** The starting point that was edited last, or else any that has a draft. */
export function startWithDraft(): StartingPoint | undefined {
  const last = withStorage((storage) => storage.getItem(LAST_EDITED))
  const drafted = STARTING_POINTS.filter((start) => draftOf(start) !== undefined)
  return drafted.find(({ file }) => file === last) ?? drafted[0]
}
