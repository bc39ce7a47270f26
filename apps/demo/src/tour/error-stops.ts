import { Gone, NotFound, sortFailures, Timeout } from '../scenarios/caught-errors.js'
import { columns, type Stop } from './print.js'

export const caughtErrors: Stop = {
  title: 'Sorting caught errors',
  source: 'caught-errors.ts',
  async lines() {
    const sorted = await sortFailures([
      () => Promise.reject(new NotFound('no such page')),
      () => Promise.reject(new Timeout('no answer in 5 s')),
      () => Promise.reject(new Gone('the page was removed')),
      () => JSON.parse(''),
      () => new Array(-1),
    ])
    return columns(Object.entries(sorted).map(([action, messages]) => [action, messages.join('; ')]))
  },
}
