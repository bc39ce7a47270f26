// @ts-check
import { match, matcher } from 'match2'

/** @typedef {{ type: 'on', level: number } | { type: 'off' }} Lamp */

/** @type {typeof matcher<Lamp>} */
const lampMatcher = matcher

const watts = lampMatcher()
  .by('type')
  .with('on', ({ level }) => 6 * level)
  .with('off', () => 0)
  .exhaustive()

/** @param {Lamp} lamp */
const toggle = (lamp) =>
  match(lamp)
    .by('type')
    .with('on', /** @returns {Lamp} */ () => ({ type: 'off' }))
    .with('off', /** @returns {Lamp} */ () => ({ type: 'on', level: 1 }))
    .exhaustive()

watts(toggle({ type: 'off' })) // => 6
