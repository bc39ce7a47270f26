type IsOwn = (error: unknown) => boolean

/** The test for the errors that a built matcher, a renderer or a multimethod threw itself. Other functions have none. */
export function ownErrorsOf(dispatch: object): IsOwn | undefined {
  return (dispatch as { '~threw'?: IsOwn })['~threw']
}
