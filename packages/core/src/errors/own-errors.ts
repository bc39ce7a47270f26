/**
 * Lets a dispatcher tell its own misses from those of another that one of its handlers calls: `dispatch['~threw']`
 * is true for the errors that were passed through the result. It hangs on the function, for any copy of the package.
 */
export function recordErrors(dispatch: object): (error: Error) => Error {
  const thrown = new WeakSet<object>()
  Object.defineProperty(dispatch, '~threw', { value: (error: object) => thrown.has(error) })
  return (error) => {
    thrown.add(error)
    return error
  }
}
