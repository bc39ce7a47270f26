export interface StartingPoint {
  readonly title: string
  readonly file: string
  /** What to try. Code is between backticks. */
  readonly hint: string
  /** The names that "Add a variant" gives, in turn. */
  readonly variants: readonly [string, ...string[]]
  readonly code: string
}

export const MISSING_PAIR: StartingPoint = {
  title: 'A missing pair',
  file: 'download.ts',
  hint: "Give the missing pair its case: start a line above `.exhaustive()` with `.with('`, and the tags complete.",
  variants: ['Paused', 'Failed', 'Done', 'Queued'],
  code: `import { _, match2 } from 'match2'

type State =
  | { _tag: 'Idle' }
  | { _tag: 'Loading'; url: string }
type Action =
  | { _tag: 'Fetch'; url: string }
  | { _tag: 'Cancel' }

const say = (state: State, action: Action) =>
  match2(state, action)
    .with('Idle', 'Fetch', (_idle, { url }) => 'Getting ' + url)
    .with('Idle', 'Cancel', () => 'Nothing to stop')
    .with('Loading', 'Fetch', ({ url }) => 'Busy with ' + url)
    .exhaustive()`,
}

const DEAD_CASE: StartingPoint = {
  title: 'A dead case',
  file: 'access.ts',
  hint: 'Members should not see the bills, but the case with `_` gets there first. Swap the two: `Alt+↑` moves a line up.',
  variants: ['editor', 'auditor', 'owner', 'robot'],
  code: `import { _, matcher2 } from 'match2'

type Role = 'guest' | 'member' | 'admin'
type Page = 'home' | 'forum' | 'bills'

const mayOpen = matcher2<Role, Page>()
  .with('admin', _, () => true)
  .with('member', _, () => true)
  .with('member', 'bills', () => false)
  .with('guest', 'home', () => true)
  .with('guest', _, () => false)
  .exhaustive()`,
}

const ONE_SHAPE: StartingPoint = {
  title: 'Two classes of one shape',
  file: 'temperature.ts',
  hint: 'To TypeScript these two classes are the same type. Cases are counted by tag, so the pair that is left out is still found.',
  variants: ['Kelvin', 'Rankine', 'Delisle', 'Newton'],
  code: `import { fromClasses } from '@match2/adapters'
import { _, matcher2 } from 'match2'

abstract class Heat { degrees = 0 }
class Celsius extends Heat {}
class Fahrenheit extends Heat {}

const Scales = fromClasses({ Celsius, Fahrenheit }, { base: Heat })

const isWarmer = matcher2<Heat, Heat>()
  .by(Scales)
  .with('Celsius', 'Celsius', (a, b) => a.degrees > b.degrees)
  .with('Fahrenheit', 'Fahrenheit', (a, b) => a.degrees > b.degrees)
  .with('Celsius', 'Fahrenheit', (c, f) => c.degrees * 1.8 + 32 > f.degrees)
  .exhaustive()`,
}

export const STARTING_POINTS = [MISSING_PAIR, DEAD_CASE, ONE_SHAPE]
