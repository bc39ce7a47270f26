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

const SHIPMENT: KeysProgram = {
  types: `
    type Customer = { plan: 'guest' } | { plan: 'plus'; discount: number } | { plan: 'business'; rate: number }
    type Size = 'letter' | 'small' | 'large' | 'pallet'
    type Speed = 'economy' | 'standard' | 'express'
    type Value =
      | { zone: 'home' | 'europe' | 'america' | 'asia' | 'islands'; size: Size; speed: Speed; customer: Customer; grams: number }
      | { zone: 'download'; bytes: number }`,
  keys: ['zone', 'size', 'speed', 'customer.plan'],
  cases: [
    [['download', null, null, null], 'v.bytes'],
    [[null, 'pallet', null, 'business'], 'v.customer.rate * v.grams'],
    [[null, 'pallet', null, null], '200'],
    [['islands', null, 'express', null], '-1'],
    [['home', null, ['economy', 'standard'], 'plus'], '0'],
    [[null, null, null, 'business'], 'v.customer.rate'],
    [['home', 'letter', null, null], '1'],
    [[null, null, 'express', 'plus'], '30 - v.customer.discount'],
    [[null, null, 'express', null], '30'],
    [[['home', 'europe'], null, null, null], '5'],
    [[['america', 'asia', 'islands'], null, null, null], '15'],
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

const DRAWING: KeysProgram = {
  types: `
    type Tool = { name: 'select' } | { name: 'pen'; width: number } | { name: 'eraser'; radius: number } | { name: 'text'; size: number }
    type Pointer = { type: 'down'; x: number } | { type: 'move'; dx: number } | { type: 'up' } | { type: 'cancel' }
    type Key = { type: 'escape' } | { type: 'delete' } | { type: 'letter'; code: number }
    type Value =
      | { device: 'mouse'; input: Pointer; tool: Tool; shift: boolean }
      | { device: 'stylus'; input: Pointer; tool: Tool; shift: boolean; pressure: number }
      | { device: 'touch'; input: Pointer; tool: Tool; fingers: number }
      | { device: 'keyboard'; input: Key; tool: Tool; shift: boolean }`,
  keys: ['device', 'input.type', 'tool.name', 'shift'],
  cases: [
    [[null, ['cancel', 'escape'], null, null], '0'],
    [[null, 'letter', 'text', null], 'v.input.code * v.tool.size'],
    [[null, 'delete', 'select', null], '-1'],
    [['keyboard', null, null, null], '1'],
    [[null, 'down', 'select', true], 'v.input.x'],
    [['stylus', 'move', 'pen', null], 'v.pressure * v.tool.width'],
    [[null, 'move', 'pen', null], 'v.input.dx * v.tool.width'],
    [[null, 'move', 'eraser', null], 'v.tool.radius'],
    [['touch', 'move', null, null], 'v.fingers'],
    [[null, ['down', 'move', 'up'], null, null], '2'],
  ],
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

const WEBHOOK: KeysProgram = {
  types: `
    type Author = { type: 'user'; login: string } | { type: 'bot'; app: number } | { type: 'member'; team: string }
    type Pull = { state: 'draft' | 'open' | 'merged' | 'closed'; number: number }
    type Value =
      | { event: 'push'; action: 'created' | 'forced' | 'deleted'; sender: Author; commits: number }
      | { event: 'issue'; action: 'opened' | 'edited' | 'closed' | 'reopened'; sender: Author; title: string }
      | { event: 'pull'; action: 'opened' | 'edited' | 'closed' | 'reopened' | 'updated'; sender: Author; pull: Pull }
      | { event: 'review'; action: 'approved' | 'rejected' | 'commented'; sender: Author; pull: Pull }
      | { event: 'ping' }`,
  keys: ['event', 'action', 'sender.type', 'pull.state'],
  cases: [
    [['ping', null, null, null], '0'],
    [[null, null, 'bot', null], 'v.sender.app'],
    [[null, null, null, 'draft'], '-v.pull.number'],
    [['push', 'forced', null, null], '-v.commits'],
    [['push', null, null, null], 'v.commits'],
    [['issue', ['opened', 'reopened'], 'user', null], 'v.sender.login.length'],
    [['issue', null, null, null], 'v.title.length'],
    [['pull', 'closed', null, 'merged'], 'v.pull.number'],
    [['pull', null, null, null], '1'],
    [['review', 'approved', 'member', 'open'], 'v.sender.team.length'],
    [['review', null, null, null], '2'],
  ],
}

/**
 * The matches on several keys whose cost CI holds to a number of instantiations. The budgets of the first
 * three are under a quarter of ts-pattern's count. The last two are of a kind that ts-pattern checks cheaply.
 */
export const KEYS_BUDGETS = [
  { name: '4 keys of a shipment, 11 cases', program: SHIPMENT, budget: 38_000 },
  { name: '4 keys of an access rule, 10 cases', program: ACCESS, budget: 46_000 },
  { name: '4 keys of a drawing input, 10 cases', program: DRAWING, budget: 42_000 },
  { name: '3 keys of a request with a result inside, 8 cases', program: REQUEST, budget: 22_000 },
  { name: '4 keys of a webhook, 11 cases', program: WEBHOOK, budget: 40_000 },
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
