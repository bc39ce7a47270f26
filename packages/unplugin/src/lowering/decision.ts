import { type Code, join, js } from './code.js'
import { ANY, type Case, type Plan, type Selector } from './plan.js'

/** Cases with the same selector on one side, which is then tested once. */
interface Group {
  readonly selector: Selector
  /** The tags that it takes, if they are known. */
  readonly tags: ReadonlySet<unknown> | undefined
  readonly cases: Case[]
}

function isSame(a: Group, b: Group): boolean {
  if (!a.tags || !b.tags) return a.selector === b.selector
  return a.tags.size === b.tags.size && [...a.tags].every((tag) => b.tags?.has(tag))
}

function mayOverlap(a: Group, b: Group): boolean {
  return !a.tags || !b.tags || [...a.tags].some((tag) => b.tags?.has(tag))
}

/** A case joins an earlier group only by passing cases that no value shares with it, so the first that fits still wins. */
function groupsOf(cases: readonly Case[], side: number): Group[] {
  const groups: Group[] = []
  for (const one of cases) {
    const selector = one.selectors[side] ?? ANY
    const tags = typeof selector === 'object' ? new Set(selector.map(({ value }) => value)) : undefined
    const group = { selector, tags, cases: [one] }
    const nearest = groups.findLast((earlier) => mayOverlap(earlier, group))
    if (nearest && isSame(nearest, group)) nearest.cases.push(one)
    else groups.push(group)
  }
  return groups
}

function testOf(selector: Exclude<Selector, typeof ANY>, tag: string): Code {
  if (typeof selector === 'function') return selector(tag)
  const tests = selector.map(({ text }) => `${tag} === ${text}`)
  return tests.join(' || ') || 'false'
}

function when(test: Code | undefined, statements: Code): Code {
  return test ? js`if (${test}) { ${statements} }` : statements
}

/**
 * Statements that do `take` for the first case that fits. `take` must leave them. A miss falls on to the next test, so
 * each case appears once, however many tags it takes:
 *
 *     if (left === 'A') { if (right === 'X') { take } if (right === 'Y') { take } } if (right === 'X') { take }
 */
export function decide(cases: readonly Case[], tags: readonly string[], take: (one: Case) => Code, side = 0): Code {
  const tag = tags[side]
  const options =
    tag === undefined
      ? cases.map((one) => when(one.condition, take(one)))
      : groupsOf(cases, side).map(({ selector, cases }) =>
          when(selector === ANY ? undefined : testOf(selector, tag), decide(cases, tags, take, side + 1)),
        )
  return join(options, '\n')
}

/** One statement that evaluates `note` for the first case that fits, if one does. */
export function decideAndGoOn(cases: readonly Case[], plan: Plan, note: (one: Case) => Code): Code {
  const label = `${plan.file.names.prefix}found`
  return js`${label}: { ${decide(cases, plan.tags, (one) => js`${note(one)}; break ${label};`)} }`
}
