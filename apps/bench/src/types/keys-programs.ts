/** A match on several keys of a `Value`. A case has a tag, a list or `null` for each key, and the body of its handler. */
export interface KeysProgram {
  readonly types: string
  /** Each is a path with dots between its keys. */
  readonly keys: readonly string[]
  readonly cases: readonly (readonly [
    selectors: readonly (string | boolean | readonly string[] | null)[],
    body: string,
  ])[]
}

const REQUEST: KeysProgram = {
  types: `
    type Failure = { kind: 'network'; retryIn: number } | { kind: 'denied'; role: string } | { kind: 'invalid'; fields: string[] }
    type Result = { tag: 'Ok'; data: { id: string; title: string }[] } | { tag: 'Err'; error: Failure }
    type Value =
      | { tag: 'Idle' }
      | { tag: 'Loading'; since: number }
      | { tag: 'Refreshing'; since: number; value: Result }
      | { tag: 'Done'; at: number; value: Result }`,
  keys: ['tag', 'value.tag', 'value.error.kind'],
  cases: [
    [['Idle', null, null], '0'],
    [['Loading', null, null], 'v.since'],
    [['Refreshing', 'Ok', null], 'v.value.data.length'],
    [['Refreshing', 'Err', null], 'v.since'],
    [['Done', 'Ok', null], 'v.at + v.value.data.length'],
    [['Done', 'Err', 'network'], 'v.value.error.retryIn'],
    [['Done', 'Err', 'denied'], 'v.value.error.role.length'],
    [['Done', 'Err', 'invalid'], 'v.value.error.fields.length'],
  ],
}

const ORDER: KeysProgram = {
  types: `
    type Payment = { method: 'card'; last4: string } | { method: 'invoice'; days: number } | { method: 'voucher'; left: number }
    type Delivery = { by: 'post'; zone: number } | { by: 'courier'; slot: number } | { by: 'pickup'; shop: string }
    type Value =
      | { status: 'draft'; items: number }
      | { status: 'placed'; payment: Payment; delivery: Delivery; express: boolean }
      | { status: 'paid'; payment: Payment; delivery: Delivery; express: boolean; paidAt: number }
      | { status: 'shipped'; delivery: Delivery; tracking: string }
      | { status: 'returned'; payment: Payment; reason: string }
      | { status: 'cancelled'; reason: string }`,
  keys: ['status', 'payment.method', 'delivery.by', 'express'],
  cases: [
    [['draft', null, null, null], 'v.items'],
    [['placed', 'card', null, null], 'v.payment.last4.length'],
    [['placed', 'invoice', null, true], '-v.payment.days'],
    [['placed', 'invoice', null, false], 'v.payment.days'],
    [['placed', 'voucher', null, null], 'v.payment.left'],
    [['paid', null, 'courier', true], 'v.delivery.slot'],
    [['paid', null, 'pickup', null], 'v.delivery.shop.length'],
    [['paid', null, ['post', 'courier'], null], 'v.paidAt'],
    [['shipped', null, 'post', null], 'v.delivery.zone'],
    [['shipped', null, ['courier', 'pickup'], null], 'v.tracking.length'],
    [['returned', 'voucher', null, null], 'v.payment.left'],
    [[['returned', 'cancelled'], null, null, null], 'v.reason.length'],
  ],
}

const PLAYER: KeysProgram = {
  types: `
    type Source = { type: 'file'; bytes: number } | { type: 'stream'; bitrate: number } | { type: 'live'; delay: number }
    type Screen = 'inline' | 'floating' | 'full' | 'cast'
    type Network = 'wifi' | 'mobile' | 'offline'
    type Value =
      | { status: 'idle'; screen: Screen }
      | { status: 'buffering'; source: Source; screen: Screen; network: Network; percent: number }
      | { status: 'playing'; source: Source; screen: Screen; network: Network; at: number }
      | { status: 'paused'; source: Source; screen: Screen; network: Network; at: number }
      | { status: 'failed'; source: Source; network: Network; code: number }`,
  keys: ['status', 'source.type', 'screen', 'network'],
  cases: [
    [['idle', null, null, null], '0'],
    [['failed', null, null, 'offline'], '-1'],
    [['failed', null, null, null], 'v.code'],
    [[null, 'file', null, null], 'v.source.bytes'],
    [[null, null, null, 'offline'], '1'],
    [['buffering', null, null, null], 'v.percent'],
    [[null, null, 'cast', 'mobile'], '-v.at'],
    [['playing', 'live', null, null], 'v.source.delay'],
    [['playing', 'stream', ['full', 'cast'], 'wifi'], '2 * v.source.bitrate'],
    [['playing', 'stream', null, null], 'v.source.bitrate'],
    [['paused', null, null, null], 'v.at'],
  ],
}

const ACCESS: KeysProgram = {
  types: `
    type User = { role: 'guest' } | { role: 'member'; id: number } | { role: 'editor'; id: number } | { role: 'admin'; level: number }
    type Page = { state: 'draft'; owner: number } | { state: 'review'; owner: number } | { state: 'live'; views: number } | { state: 'archived' }
    type Value =
      | { action: 'read'; user: User; page: Page }
      | { action: 'edit'; user: User; page: Page; locked: boolean }
      | { action: 'publish'; user: User; page: Page; at: number }
      | { action: 'delete'; user: User; page: Page; locked: boolean }
      | { action: 'create'; user: User }`,
  keys: ['action', 'user.role', 'page.state', 'locked'],
  cases: [
    [[null, 'admin', null, null], 'v.user.level'],
    [['read', null, 'live', null], 'v.page.views'],
    [[null, 'guest', null, null], '0'],
    [['create', ['member', 'editor'], null, null], 'v.user.id'],
    [[null, null, null, true], '-1'],
    [[null, null, 'archived', null], '-2'],
    [[['read', 'edit', 'delete'], 'member', 'draft', null], 'v.page.owner - v.user.id'],
    [['publish', 'editor', 'review', null], 'v.at'],
    [[['read', 'edit'], 'editor', null, null], 'v.user.id'],
    [[null, ['member', 'editor'], null, null], '-v.user.id'],
  ],
}

const FORMULA: KeysProgram = {
  types: `
    type Value =
      | { op: 'num'; n: number }
      | { op: 'ref'; cell: string }
      | { op: 'neg'; arg: Value }
      | { op: 'call'; name: string; args: Value[] }
      | { op: 'add'; left: Value; right: Value }
      | { op: 'mul'; left: Value; right: Value }
      | { op: 'div'; left: Value; right: Value }`,
  keys: ['op', 'arg.op', 'left.op', 'right.op'],
  cases: [
    [['num', null, null, null], 'v.n'],
    [['ref', null, null, null], 'v.cell.length'],
    [['call', null, null, null], 'v.args.length'],
    [['neg', 'num', null, null], '-v.arg.n'],
    [['neg', 'neg', null, null], 'v.arg.arg.op.length'],
    [['neg', null, null, null], 'v.arg.op.length'],
    [['add', null, 'num', 'num'], 'v.left.n + v.right.n'],
    [['add', null, 'ref', 'ref'], 'v.left.cell.length + v.right.cell.length'],
    [['add', null, null, 'neg'], 'v.right.arg.op.length'],
    [['mul', null, 'num', 'num'], 'v.left.n * v.right.n'],
    [['mul', null, 'neg', 'neg'], 'v.left.arg.op.length + v.right.arg.op.length'],
    [['div', null, null, 'num'], '1 / v.right.n'],
    [['div', null, 'div', null], 'v.left.right.op.length'],
    [[['add', 'mul', 'div'], null, null, null], 'v.left.op.length'],
  ],
}

/** The matches on several keys whose cost CI holds to a number of instantiations on TypeScript 5.9. */
export const KEYS_BUDGETS = [
  { name: '3 keys of a request with a result inside, 8 cases', program: REQUEST, budget: 25_000 },
  { name: '4 keys of an order, 12 cases', program: ORDER, budget: 50_000 },
  { name: '4 keys of a recursive formula, 14 cases', program: FORMULA, budget: 75_000 },
  { name: '4 keys of a media player, 11 cases', program: PLAYER, budget: 75_000 },
  { name: '4 keys of an access rule, 10 cases', program: ACCESS, budget: 75_000 },
] as const

const sourceOf = (imports: string, { types }: KeysProgram, steps: string): string =>
  `${imports}\n${types}\ndeclare const value: Value\nexport const result: number = match(value)${steps}.exhaustive()`

export function withKeys(program: KeysProgram): string {
  const keys = program.keys.map((key) => JSON.stringify(key.includes('.') ? key.split('.') : key))
  const steps = program.cases.map(
    ([selectors, body]) =>
      `.with(${selectors.map((each) => (each === null ? '_' : JSON.stringify(each)))}, (v) => ${body})`,
  )
  return sourceOf("import { _, match } from 'match2'", program, `.by(${keys})${steps.join('\n')}`)
}

type Field = readonly [path: readonly string[], pattern: string]

/** `[['a', 'x'], '1']` and `[['a', 'y'], '2']` give `{ a: { x: 1, y: 2 } }`. */
function patternOf(fields: readonly Field[]): string {
  const under = (key: string): Field[] =>
    fields.filter(([path]) => path[0] === key).map(([path, pattern]) => [path.slice(1), pattern])
  const keys = [...new Set(fields.flatMap(([path]) => path.slice(0, 1)))]
  return keys.length > 0 ? `{ ${keys.map((key) => `${key}: ${patternOf(under(key))}`)} }` : `${fields[0]?.[1]}`
}

/** A pattern names only the keys that its case has tags for. */
export function keysWithTsPattern(program: KeysProgram): string {
  const steps = program.cases.map(([selectors, body]) => {
    const fields = program.keys.flatMap((key, at): Field[] => {
      const given = selectors[at]
      const text = Array.isArray(given) ? `P.union(${given.map((tag) => `'${tag}'`)})` : JSON.stringify(given)
      return given === null ? [] : [[key.split('.'), text]]
    })
    return `.with(${patternOf(fields)}, (v) => ${body})`
  })
  return sourceOf("import { match, P } from 'ts-pattern'", program, steps.join('\n'))
}
