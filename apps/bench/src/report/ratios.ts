import type { ContenderName } from '../run-time/contenders.js'

/** One contender's time over another's. */
export interface Ratio {
  readonly label: string
  readonly over: ContenderName | 'fastest library on pairs'
  readonly under: ContenderName
  /** What we aim for at each size. The benchmark prints it; the docs hold measurements alone. */
  readonly aim?: readonly [bound: 'most' | 'least', ...at: (number | undefined)[]]
}

const ratio = (label: string, over: Ratio['over'], under: Ratio['under'], aim?: Ratio['aim']): Ratio => ({
  label,
  over,
  under,
  ...(aim && { aim }),
})

const BY_CLASSES = 'matcher2 by fromClasses'
const PARENTS = 'instanceof on parents'

const COMPILED = 'match2 by type, compiled'
const SWITCH = 'nested switch by type'

export const RATIOS: readonly Ratio[] = [
  ratio('`match2` by `type` with the build plug-in, time against the nested switch', COMPILED, SWITCH, [
    'most',
    1.15,
    1.3,
  ]),
  ratio('The same, as an operand and not returned', `${COMPILED}, as an operand`, SWITCH, ['most', 1.2, 1.3]),
  ratio("The same, with tags from the file's own enum", `${COMPILED}, tags from an enum`, SWITCH, ['most', 1.2, 1.3]),
  ratio('The same, with handlers that capture locals', `${COMPILED}, capturing locals`, SWITCH),
  ratio('The same, if one of those is reassigned', `${COMPILED}, capturing a reassigned local`, SWITCH),
  ratio(
    'The same, where both take tags from an imported enum',
    `${COMPILED}, imported enum`,
    'nested switch by an imported enum',
    ['most', 1.3, 1.5],
  ),
  ratio('`match2` by `type` without the plug-in, time against the nested switch', 'match2 by type, inline', SWITCH),
  ratio('`match` with the plug-in, time against the switch', 'match by type, compiled', 'switch by type'),
  ratio('`matchN` with the plug-in, time against the switches', 'matchN by type, compiled', 'three switches by type'),
  ratio(
    '`match2` by `fromClasses` with the plug-in, time against `instanceof`',
    'match2 by fromClasses, compiled',
    'instanceof ladder',
  ),
  ratio('`matcher2` by `_tag`, time against the nested switch', 'matcher2', 'nested switch', ['most', 1.8, 1.5]),
  ratio('The same, by `type`', 'matcher2 by type', SWITCH, ['most', 1.8, 1.5]),
  ratio('The same, by a rare key', 'matcher2 by a rare key', SWITCH),
  ratio('The same, by a path', 'matcher2 by a path', 'nested switch by a path'),
  ratio('`matcher2`, speed against the fastest library', 'fastest library on pairs', 'matcher2', ['least', 1, 1]),
  ratio('`matcher` by `type`, time against the switch', 'matcher by type', 'switch by type', ['most', 2, 2]),
  ratio('The same, by a rare key', 'matcher by a rare key', 'switch by type'),
  ratio('The same, by a path', 'matcher by a path', 'switch by a path'),
  ratio("`matcher` by `type`, speed against Effect's Match", 'Effect Match by type', 'matcher by type', [
    'least',
    1,
    1,
  ]),
  ratio('`matcherN` on three values, time against the switches', 'matcherN by type', 'three switches by type', [
    'most',
    2,
  ]),
  ratio('Inline `match`, speed against ts-pattern', 'ts-pattern by type', 'match by type, inline'),
  ratio('Inline `match2`, speed against ts-pattern on a tuple', 'ts-pattern, on a tuple', 'match2, inline', [
    'least',
    undefined,
    12,
  ]),
  ratio('Inline `matchN`, speed against ts-pattern', 'ts-pattern by type, on a triple', 'matchN by type, inline'),
  ratio('`matcher2` by `fromClasses`, time against the visitor', BY_CLASSES, 'visitor', ['most', 2.5, 1.5]),
  ratio('The same, speed against typed-function', 'typed-function', BY_CLASSES, ['least', 2, 2]),
  ratio('`matcher` by families, time against `instanceof` on the parents', 'matcher by families', PARENTS),
  ratio('The same, inline with the plug-in', 'match by families, compiled', PARENTS, ['most', undefined, 2]),
  ratio(
    'Inline `match` by families, time against written lists',
    'match by families, inline',
    'match by lists, inline',
  ),
  ratio('`multimethod`, time against `matcher2` by `fromClasses`', 'multimethod', BY_CLASSES, ['most', 1.5, 1.5]),
]

/** What to print after a measured ratio, at the size with this index. */
export function verdict({ aim }: Ratio, at: number, measured: number): string {
  const [bound, ...limits] = aim ?? []
  const limit = limits[at]
  if (limit === undefined) return ''
  const met = bound === 'most' ? measured <= limit : measured >= limit
  return ` (aim: at ${bound} ${limit}x${met ? '' : ', **missed**'})`
}
