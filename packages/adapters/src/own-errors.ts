/** Records an error as a dispatcher's own, and gives it back to be thrown. */
export type Own = (error: Error) => Error

type IsOwn = (error: unknown) => boolean

/**
 * Lets a renderer or multimethod tell its own misses and ties from those of a matcher that one of its handlers calls.
 * The record hangs on the function, so another copy of the package can read it.
 */
export function recordErrors(dispatch: object): Own {
  const thrown = new WeakSet<object>()
  const isOwn: IsOwn = (error) => thrown.has(error as object)
  Object.defineProperty(dispatch, '~threw', { value: isOwn })
  return (error) => {
    thrown.add(error)
    return error
  }
}

/** The test for the errors that a renderer or multimethod threw itself. Other functions have none. */
export function ownErrorsOf(dispatch: object): IsOwn | undefined {
  return (dispatch as { '~threw'?: IsOwn })['~threw']
}
