import * as Cause from 'effect/Cause'

type AnyCause = Cause.Cause<unknown>
type IsFailure = (defect: unknown) => boolean

/** The part of Effect 3's module that is used here. Its causes are trees, where those of Effect 4 are lists. */
interface CauseOf3 {
  readonly empty: AnyCause
  readonly match: (cause: AnyCause, cases: object) => AnyCause
  readonly fail: (error: unknown) => AnyCause
  readonly die: (defect: unknown) => AnyCause
  readonly interrupt: unknown
  readonly sequential: unknown
  readonly parallel: unknown
  readonly originalError: (defect: unknown) => unknown
}

/** Turns the chosen defects of a cause into failures, and keeps all else, spans included. */
export function failDefects(cause: AnyCause, isFailure: IsFailure): AnyCause {
  // The module goes as a value, because a bundler rejects `Cause.match` where the installed Effect lacks that name.
  return 'reasons' in cause ? inList(Cause, cause, isFailure) : inTree(Cause as never, cause, isFailure)
}

function inList(causes: typeof Cause, cause: AnyCause, isFailure: IsFailure): AnyCause {
  return causes.fromReasons(
    cause.reasons.map((reason) =>
      causes.isDieReason(reason) && isFailure(reason.defect)
        ? causes.makeFailReason(reason.defect).annotate(causes.reasonAnnotations(reason))
        : reason,
    ),
  )
}

function inTree(causes: CauseOf3, cause: AnyCause, isFailure: IsFailure): AnyCause {
  return causes.match(cause, {
    onEmpty: causes.empty,
    onFail: causes.fail,
    // Under a span, a defect is a proxy that holds the span and stands for the error that was thrown.
    onDie: (defect: unknown) => (isFailure(causes.originalError(defect)) ? causes.fail(defect) : causes.die(defect)),
    onInterrupt: causes.interrupt,
    onSequential: causes.sequential,
    onParallel: causes.parallel,
  })
}
