import { Option, Order } from 'effect'
import { explain } from 'match2'
import { collideBodies, Solid } from '../scenarios/collisions/bodies.js'
import { collide } from '../scenarios/collisions/collide.js'
import type { Contact } from '../scenarios/collisions/contact.js'
import { Shape } from '../scenarios/collisions/shapes.js'
import { hits } from '../scenarios/collisions/traffic.js'
import { Signal, State, transition } from '../scenarios/connection.js'
import { strictTransition } from '../scenarios/connection-rules.js'
import { type Animal, Bear, CannibalBear, Dinosaur, eats, Fish } from '../scenarios/food-chain.js'
import { handle, Problem, SeniorSupporter, SpecialProblem, Supporter } from '../scenarios/support-desk.js'
import { compare, orderOptions } from '../scenarios/trees.js'
import { clip, columns, pairGrid, type Stop } from './print.js'
import { readmeOf } from './readmes.js'

export const foodChain: Stop = {
  title: 'Food chain',
  source: 'food-chain.ts',
  lines() {
    const prey: Animal[] = [new Bear('bear'), new Fish('fish'), new Dinosaur('dinosaur')]
    const menu = (hunter: Animal): string[] => prey.filter((each) => eats(hunter, each)).map(({ name }) => name)
    return [...prey, new CannibalBear('cannibal bear')].map(
      (hunter) => `A ${hunter.name} eats: ${menu(hunter).join(', ')}`,
    )
  },
}

export const supportDesk: Stop = {
  title: 'Support desk',
  source: 'support-desk.ts',
  lines() {
    const staff: Supporter[] = [new Supporter('A supporter'), new SeniorSupporter('A senior')]
    const problems: Problem[] = [new Problem('lost password'), new SpecialProblem('corrupt backup')]
    return staff.flatMap((supporter) => problems.map((problem) => handle(supporter, problem)))
  },
}

function show(contact: Contact | undefined): string {
  if (!contact) return 'apart'
  const round = (value: number): number => Math.round(value * 100) / 100
  return `depth ${round(contact.depth)}, normal (${round(contact.normal.x)}, ${round(contact.normal.y)})`
}

export const collisions: Stop = {
  title: 'Collisions',
  source: 'collisions/collide.ts',
  async lines() {
    const circle = Shape.Circle({ at: { x: 0, y: 0 }, radius: 2 })
    const rect = Shape.Rect({ at: { x: 2.5, y: 0 }, width: 2, height: 2 })
    const { Star } = await import('../scenarios/collisions/star-plugin.js')
    return [
      ...columns([
        ['Circle × Rect', show(collide(circle, rect))],
        ['Rect × Circle', show(collide(rect, circle))],
        ['Circle × Star (plug-in)', show(collideBodies(new Solid(circle), new Star({ x: 0, y: 3 }, 2)))],
        ['car hits cyclist', hits('car', 'cyclist')],
        ['cyclist hits car', hits('cyclist', 'car')],
      ]),
      '',
      'The case that serves each pair, from explain() (~ is swapped):',
      ...pairGrid(explain(collide)),
    ]
  },
}

export const connection: Stop = {
  title: 'Signals and states',
  source: 'connection.ts',
  lines() {
    const connect = Signal.connect({ url: 'wss://chat.example' })
    const signals = [
      connect,
      Signal.dropped({ reason: 'timeout' }),
      Signal.retry(),
      Signal.opened(),
      connect,
      Signal.close(),
    ]
    let state: State = State.idle()
    const steps = signals.map((signal) => {
      const before = state
      state = transition(before, signal)
      return [before.status, `× ${signal.type}`, state === before ? '(ignored)' : `→ ${state.status}`]
    })
    const refused = strictTransition(transition(State.idle(), connect), Signal.dropped({ reason: 'bad certificate' }))
    return [...columns(steps), `A rule on payloads, with where(): ${JSON.stringify(refused)}`]
  },
}

export const trees: Stop = {
  title: 'Comparing trees',
  source: 'trees.ts',
  lines() {
    const found = compare(readmeOf('mdast-util-from-markdown'), readmeOf('mdast-util-to-markdown'), '')
    const options = [Option.some(2), Option.none(), Option.some(1)].sort((a, b) => orderOptions(a, b, Order.Number))
    return [
      `The READMEs of mdast-util-from-markdown and mdast-util-to-markdown differ in ${found.length} places. The first:`,
      ...columns(found.slice(0, 6).map(({ path, before, after }) => [path, clip(before), `→ ${clip(after)}`])),
      `Options in order: ${options.map((option) => Option.getOrElse(option, () => 'none')).join(', ')}`,
    ]
  },
}
