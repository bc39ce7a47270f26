import { HEATS, MANY_TAGS } from '../run-time/many.js'
import { race } from '../run-time/race.js'
import { UNTAGGED } from '../run-time/untagged.js'
import { figure, table } from './markdown.js'
import { type Choice, settingsFor } from './speed.js'

/** The speed of more values, of several keys, and of values with no tag. `text` holds measurements alone, and `aims` sets our aims beside them. */
export async function manyReport(choice: Choice): Promise<Record<'text' | 'aims', string>> {
  const rows: string[][] = []
  const aims: string[] = []
  for (const heat of [...HEATS, ...UNTAGGED].filter((each) =>
    each.some(({ name }) => new RegExp(choice.only ?? '').test(name)),
  )) {
    const times = [...(await race(heat, MANY_TAGS, settingsFor(choice))).values()]
    for (const [at, { name, group, aim }] of heat.entries()) {
      const [byHand = Number.NaN, time = Number.NaN] = [times[0], times[at]]
      const ratio = `${figure(time / byHand)}x`
      rows.push([group === 'ours' ? `**${name}**` : name, figure(time), at > 0 ? ratio : ''])
      if (aim) aims.push(`${name}: ${ratio} (aim: at most ${aim}x${time / byHand <= aim ? '' : ', **missed**'})`)
    }
  }
  return {
    text: table(['Contender', 'Nanoseconds a call', 'Against the hand-written'], rows),
    aims: aims.join('\n'),
  }
}
