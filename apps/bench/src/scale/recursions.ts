import { fromClasses, renderer } from '@match2/adapters'
import { _, match, matcher, matcher2, matcherN } from 'match2'

/** A tree with no bottom. */
class Or {
  readonly kind = 'Or'
  readonly left: Or = this
  readonly children: Or[] = [this]
}

export const levels = { count: 0 }

/** Counts a level, and has returned by the time that the next one starts. */
function below(node: Or): Or {
  levels.count++
  return node.left
}

function bySwitch(node: Or): string {
  switch (node.kind) {
    case 'Or':
      return bySwitch(below(node))
  }
}

const one: (node: Or) => string = matcher<Or>()
  .by('kind')
  .with('Or', (node) => one(below(node)))
  .exhaustive()

const two: (a: Or, b: Or) => string = matcher2<Or, Or>()
  .by('kind')
  .with('Or', _, (a, b) => two(below(a), b))
  .exhaustive()

const three: (a: Or, b: Or, c: Or) => string = matcherN<[Or, Or, Or]>()
  .by('kind')
  .with('Or', _, _, (a, b, c) => three(below(a), b, c))
  .exhaustive()

const inline = (node: Or): string =>
  match(node)
    .by('kind')
    .with('Or', (or) => inline(below(or)))
    .exhaustive()

const nodes = renderer(fromClasses({ Or }))
const once = nodes.to<string>({ Or: (node, { render }) => render(below(node)) })
const mapping = nodes.to<string>({
  Or: (node, { render }) =>
    below(node)
      .children.map((child) => render(child))
      .join(),
})

/** Each recurses until the stack overflows. */
export const RECURSIONS: Record<string, () => string> = {
  'A `switch`, with one recursive call a level': () => bySwitch(new Or()),
  'The same with `matcher`': () => one(new Or()),
  'The same with `matcher2`': () => two(new Or(), new Or()),
  'The same with `matcherN` on three values': () => three(new Or(), new Or(), new Or()),
  'The same with inline `match`': () => inline(new Or()),
  'The same with a renderer': () => once(new Or()),
  'A renderer that maps `render` over the children': () => mapping(new Or()),
  'The same, under one `extend` that calls `next()`': () =>
    mapping.extend({ Or: (_node, { next }) => next() })(new Or()),
}
