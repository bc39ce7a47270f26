import { family, fromClasses } from '@match2/adapters'
import { match, untagged } from 'match2'

class HttpError extends Error {
  status = 503
}
class NotFound extends HttpError {
  override status = 404
}
class Forbidden extends HttpError {
  override status = 403
}
const Failures = fromClasses({ HttpError, NotFound, Forbidden, SyntaxError })

const advice = (caught: unknown) =>
  match(caught)
    .by(Failures)
    .with('NotFound', () => 'Check the address')
    .when(family(Failures, HttpError), ({ status }) => status >= 500, () => 'Try again later')
    .with(family(Failures, HttpError), ({ status }) => `Refused with ${status}`)
    .with('SyntaxError', ({ message }) => `Bad data: ${message}`)
    .with(untagged, () => {
      throw caught
    })
    .exhaustive()

advice(new NotFound()) // => 'Check the address'
advice(new HttpError()) // => 'Try again later'
advice(new Forbidden()) // => 'Refused with 403'
advice(new RangeError('not ours')) // throws not ours
