import { match } from 'match2'
import { seen } from '../common/count.js'

const answer = match('ping')
  .with('ping', () => 'pong')
  .exhaustive()
postMessage({ answer, library: seen.library })
