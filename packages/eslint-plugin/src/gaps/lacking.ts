import { ANY, type Box } from './boxes.js'
import type { Gaps } from './read.js'

/**
 * A gap of several keys as it is written, with `_` for a key that its variant lacks: `Loading × undefined` becomes
 * `Loading × _`. That case also takes a value that has kept the key from an earlier state. `_ × _` would name nothing.
 */
export function withoutLackingKeys(box: Box, { allowed }: Gaps): Box {
  const written = [...box]
  for (let place = box.length - 1; place >= 0; place--) {
    const others = written.filter((_tags, at) => at !== place)
    if (others.every((tags) => tags.includes(ANY))) continue
    const beside = allowed.filter((one) => one.every((tags, at) => at === place || mayMeet(tags, written[at])))
    if (beside.length > 0 && beside.every((one) => one[place]?.every((tag) => tag === undefined)))
      written[place] = [ANY]
  }
  return written
}

function mayMeet(one: Box[number], other: Box[number] = []): boolean {
  return one.includes(ANY) || other.some((tag) => tag === ANY || one.includes(tag))
}
