// Steps that name the same few members many times, such as those of an imported enum:
//
//     .with(Kind.A, Kind.A, …).with(Kind.A, Kind.B, …).with(Kind.B, Kind.A, …)
//
// Each is read as often as it is written, as it may be a getter. While each gives the same string or number, the cases
// are decided as if they were literals. From the first read that does not, `resume` takes them one by one.
import type { Node } from 'oxc-parser'
import type { Step } from '../syntax/chains.js'
import { constantOf, isWildcard } from '../syntax/constants.js'
import type { Module } from '../syntax/module.js'
import { isFunction, unwrap } from '../syntax/nodes.js'
import { callbackOf, calling } from './arguments.js'
import { ANY, type Plan, type Selector } from './plan.js'

/** `ADD`, `Kind.A` or `kinds.Kind.A`, where the first name is declared at the top of the file. */
function isMember(node: Node, module: Module): boolean {
  if (node.type === 'MemberExpression') return !node.computed && isMember(node.object, module)
  return module.bindingOf(node)?.scope === module.program
}

/** The text of each selector, or `''` for `_`. Nothing if the step evaluates anything but members. */
function membersOf({ name, args }: Step, module: Module): string[] | undefined {
  const handler = args.at(-1)
  if (name !== 'with' || !handler || !isFunction(unwrap(handler))) return undefined
  const members = args.slice(0, -1).map((node) => {
    if (isWildcard(node, module)) return ''
    return !constantOf(node, module) && isMember(unwrap(node), module) ? module.textOf(unwrap(node)) : undefined
  })
  return members.every((member) => member !== undefined) ? members : undefined
}

/** Lowers as many of the first steps as it can, if they name each member twice on average. Returns their number. */
export function lowerMembers(steps: readonly Step[], plan: Plan): number {
  const { module, names } = plan.file
  const rows: string[][] = []
  for (const step of steps) {
    const members = membersOf(step, module)
    if (members?.length !== plan.tags.length) break
    rows.push(members)
  }
  const written = rows.flat()
  const distinct = [...new Set(written)].filter(Boolean)
  if (distinct.length === 0 || written.filter(Boolean).length < 2 * distinct.length) return 0

  const [given, stop, label] = [plan.variable('read'), plan.variable('stop'), `${names.prefix}reads`]
  const known = distinct.map((_member, at) => plan.variable(`member${at}`))
  const layout = written.map((member) => distinct.indexOf(member))
  const reads = layout.map((member, at) => {
    if (member < 0) return ''
    const read = `${given} = ${distinct[member]}`
    const isOdd =
      layout.indexOf(member) === at
        ? `typeof (${known[member]} = ${read}) !== 'string' && typeof ${given} !== 'number'`
        : `(${read}) !== ${known[member]}`
    return `if (${isOdd}) { ${stop} = ${at}; break ${label} }\n`
  })

  const selectors = known.map(
    (variable): Selector =>
      (tag) =>
        `${tag} === ${variable}`,
  )
  const readers = distinct.map((member) => `function () { return ${member} }`)
  const lists = [plan.tags, known, readers, layout].map((list) => `[${list.join(', ')}]`).join(', ')
  plan.addStage({
    effects: [{ code: `${stop} = -1; ${label}: { ${reads.join('')} }` }],
    cases: rows.map((row, at) => ({
      selectors: row.map((member) => selectors[distinct.indexOf(member)] ?? ANY),
      keep: [],
      ...calling(callbackOf(steps[at]?.args.at(-1) as Node, plan), plan.values),
    })),
    detour: {
      when: `${stop} >= 0`,
      choose: (chosen, first) => `${names.support('resume')}(${chosen}, ${first}, ${stop}, ${given}, ${lists})`,
    },
  })
  return rows.length
}
