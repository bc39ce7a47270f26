import { elements } from './elements.js'

/** A theme overrides one class. `next()` gives what it replaced. */
export const festive = elements.extend({
  Joined: (_item, { next }) => <div className="welcome">{next()} Welcome!</div>,
})
