/** The module that random programs import. Everything in it that can be observed writes to the trace. */
export const WORLD = `
import { _, typeOf, union, untagged } from 'match2'
import { family, fromClasses, fromGuards, fromKeys } from '@match2/adapters'

export const trace = []
const labels = new Map()
export const show = (value) => labels.get(value) ?? (typeof value === 'function' ? 'function' : typeof value + ' ' + String(value))
export const log = (label, value) => (trace.push(label), value)

function watched(label, target, onRead = () => {}) {
  const proxy = new Proxy(target, {
    get: (_target, key) => log(label + '.' + String(key), (onRead(), target[key])),
    getOwnPropertyDescriptor: (_target, key) => log(label + ' has ' + String(key), Reflect.getOwnPropertyDescriptor(target, key)),
  })
  labels.set(proxy, label)
  return proxy
}

export function handle(label, self, args) {
  return log(label + '(' + [self, ...args].map(show) + ')', label + args.map(show))
}
const named = (label) => function (...args) { return handle(label, this, args) }

// What changes while a match runs: guards, handlers and reads of a tag all call stir().
export let live = named('live 0')
export let liveTag = 'A'
export const liveList = ['A']
let stirs = 0
export function stir() {
  live = named('live ' + ++stirs)
  liveList[0] = liveTag = stirs % 2 ? 'B' : 'A'
  return stirs % 3 !== 0
}

export const imported = named('imported')
export const notFunction = 7
export const unique = Symbol('unique')
export const Getters = watched('Getters', { A: 'A', B: 'B', one: 1, any: _, blank: untagged, typeOf, list: ['A', 1], handler: named('member'), type: 'type' })
export const Moving = watched('Moving', { get tag() { return stir() ? 'A' : 'B' }, get list() { return stir(), liveList } })
export const key = { toString: () => log('toString', 'B') }
export const row = watched('row', { A: named('row A'), 1: named('row 1'), B: 7 })
export const table = watched('table', { A: named('table A'), B: row, [untagged]: named('table untagged'), [_]: named('table _') })
export const options = [{}, { flip: named('flip') }, { when: () => stir() }, { when: () => stir(), flip: named('flip') }, { flip: null }]
  .map((given, at) => watched('options ' + at, given))

class A { get _tag() { return log('A._tag', 'A') } }
class B {}
const Twin = (() => class B {})()
export const Classes = fromClasses({ A, B })
export const familyOf = (name) => log('family ' + name, family(Classes, { A, Object, Date }[name]))
export const Guards = watched('Guards', fromGuards({ A: (value) => log('isA', value instanceof A), B: (value) => log('isB', value === 'B') }))
export const Keys = fromKeys('A', 'B', 'type')
export const Union = union().by('type').of('A', 'B')

const tagged = (tag, label = String(tag)) => watched('<' + label + '>', { _tag: tag, type: tag, meta: { kind: tag } }, stir)
export const common = [tagged('A'), tagged('B'), 'A', 1, new A(), new B()]
export const rare = [
  ...[1, '1', true, 'true', null, undefined, NaN, -0, 2n, unique, _, untagged, '__proto__', 'toString', 'it\\'s "\\n'].flatMap((tag) => [tag, tagged(tag)]),
  tagged(liveList, 'list'), watched('<empty>', {}), new Twin(), [], { B: null }, Object.assign(() => {}, { _tag: 'B' }),
]
`
