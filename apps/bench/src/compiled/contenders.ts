import { transformSync } from 'rolldown/utils'
import type { Contender } from '../run-time/contender.js'
import { nestedSwitch, withCases } from '../run-time/forms.js'
import type { Table } from '../run-time/source.js'
import { compiled } from './compiled.js'

interface Spelling {
  /** Defines `makers`, and whatever the steps use. */
  readonly setUp?: string
  readonly by?: string
  readonly steps?: string
  /** Statements before the match. */
  readonly first?: string
  /** What follows the match in its expression. */
  readonly after?: string
}

function inline(t: Table, spelling: Spelling): string {
  const { setUp = t.objects(), by = "'type'", steps = withCases(t), first = '', after = '' } = spelling
  const start = ['match', 'match2', 'matchN'][t.parameters.length - 1]
  return compiled(`import { ${start} } from 'match2'
    ${setUp}
    const dispatch = (${t.parameters}) => { ${first}
      return ${start}(${t.parameters}).by(${by})${steps}.exhaustive()${after}
    }`)
}

const plain = (t: Table): string => inline(t, {})

const capturing = (t: Table, first = ''): string =>
  inline(t, { first, steps: t.pairs((l, r) => `.with('${t.tag(l)}', '${t.tag(r)}', () => ${t.result(l, r)})`) })

const byMembers = (t: Table, declaration: string): string =>
  inline(t, {
    setUp: `${t.objects()}\n${declaration}`,
    steps: t.pairs((l, r) => `.with(Kind.${t.tag(l)}, Kind.${t.tag(r)}, (a, b) => ${t.result(l, r)})`),
  })

/** It is stripped of its types first, as in Vite. */
const enumOf = (t: Table): string =>
  transformSync('enum.ts', `export enum Kind { ${t.each((place) => `${t.tag(place)} = '${t.tag(place)}',`)} }`).code

const importedEnum = (t: Table): string =>
  `import { Kind } from "data:text/javascript,${encodeURIComponent(enumOf(t))}"`

const switchByEnum = (t: Table): string =>
  `${importedEnum(t)}\n${t.objects()}\n${nestedSwitch(t).replaceAll(/case '(\w+)'/g, 'case Kind.$1')}`

const byClasses = (t: Table): string =>
  inline(t, {
    setUp: `import { fromClasses } from '@match2/adapters'\n${t.classes()}\nconst Kinds = fromClasses(classes)`,
    by: 'Kinds',
  })

const OURS = { group: 'ours', path: ['type'] } as const

/** Inline matches after the build plug-in. */
export const COMPILED = [
  { name: 'match2 by type, compiled', ...OURS, source: plain },
  { name: 'match2 by type, compiled, as an operand', ...OURS, source: (t) => inline(t, { after: ' | 0' }) },
  { name: 'match2 by type, compiled, tags from an enum', ...OURS, source: (t) => byMembers(t, enumOf(t)) },
  { name: 'match2 by type, compiled, capturing locals', ...OURS, source: (t) => capturing(t) },
  { name: 'match2 by type, compiled, capturing a reassigned local', ...OURS, source: (t) => capturing(t, 'a ??= b') },
  { name: 'nested switch by an imported enum', ...OURS, group: 'by hand', source: switchByEnum },
  { name: 'match2 by type, compiled, imported enum', ...OURS, source: (t) => byMembers(t, importedEnum(t)) },
  { name: 'match2 by fromClasses, compiled', group: 'ours', source: byClasses },
  { name: 'match by type, compiled', ...OURS, values: 1, source: plain },
  { name: 'matchN by type, compiled', ...OURS, values: 3, source: plain },
] as const satisfies readonly Contender[]
