import { withScratch } from '@match2/tooling/scratch'
import { compileScript, runScript } from '../node.js'
import type { BuildCost } from '../scale/build-cost.js'
import { RECURSIONS } from '../scale/recursions.js'
import { SIZE_BUDGETS, sizeOf } from '../size/size.js'
import { FAMILY_MATCHES, TWO_RENDERERS } from '../types/adapter-programs.js'
import { type Cost, costOf } from '../types/cost.js'
import { KEYS_BUDGETS, keysWithTsPattern, withKeys } from '../types/keys-programs.js'
import { GROWING, limitOf } from '../types/limits.js'
import { MANY_BUDGETS, manyWithTsPattern, withMatchN } from '../types/many-programs.js'
import { BUDGETS, fullTable, withMatch2, withTsPattern } from '../types/programs.js'
import { SYNTAX_BY_KEYS, SYNTAX_WITH_TS_PATTERN, WIDE_BUDGETS } from '../types/wide-programs.js'
import { figure, table } from './markdown.js'

export function buildReport(): Promise<string> {
  return withScratch({}, async (dir) => {
    const script = await compileScript('src/scale/build-cost.ts', dir)
    const rows = [
      [2, 16],
      [2, 160],
      [2, 1600],
      [6, 5],
      [6, 200],
    ].map((shape) => {
      const { milliseconds, bytes, nanosecondsPerCall } = runScript<BuildCost>(script, shape)
      return [...shape, milliseconds, bytes / 1000, nanosecondsPerCall].map(figure)
    })
    return table(['Values', 'Tags each', 'Build, ms', 'Memory, kB', 'Call, ns'], rows)
  })
}

export function depthReport(): Promise<string> {
  return withScratch({}, async (dir) => {
    const script = await compileScript('src/scale/depth.ts', dir)
    const rows = Object.keys(RECURSIONS).map((name) => [name, figure(runScript<number>(script, [name]))])
    return table(['Recursion', 'Levels'], rows)
  })
}

export async function typesReport(): Promise<string> {
  const show = (cost: Cost): string =>
    'failure' in cost ? `fails: ${cost.failure}` : `${figure(cost.instantiations)} (${cost.seconds.toFixed(1)} s)`
  const rows: string[][] = []
  const matches = [
    ...BUDGETS.map((each) => ({ ...each, ours: withMatch2(each.program), theirs: withTsPattern(each.program) })),
    ...MANY_BUDGETS.map((each) => ({
      ...each,
      ours: withMatchN(each.program),
      theirs: manyWithTsPattern(each.program),
    })),
    ...KEYS_BUDGETS.map((each) => ({ ...each, ours: withKeys(each.program), theirs: keysWithTsPattern(each.program) })),
  ]
  for (const { name, budget, ours, theirs } of matches) {
    rows.push([name, show(await costOf(ours)), figure(budget), show(await costOf(theirs, '5.9', 150))])
  }
  for (const { name, budget, source } of WIDE_BUDGETS) {
    const theirs = source === SYNTAX_BY_KEYS ? show(await costOf(SYNTAX_WITH_TS_PATTERN)) : ''
    rows.push([name, show(await costOf(source)), figure(budget), theirs])
  }
  const asMany = withMatch2(fullTable(10)).replaceAll(/match2(?=[( ])/g, 'matchN')
  rows.push(['10 by 10, all 100 pairs, with `matchN`', show(await costOf(asMany)), '', ''])
  rows.push([TWO_RENDERERS.name, show(await costOf(TWO_RENDERERS.source)), figure(TWO_RENDERERS.budget), ''])
  for (const { name, factor, byFamilies, byLists } of FAMILY_MATCHES) {
    rows.push([`${name}, by six written lists`, show(await costOf(byLists)), '', ''])
    rows.push(['The same, by six families', show(await costOf(byFamilies)), `${factor}x the lists`, ''])
  }
  return table(['Match', 'match2', 'Budget', 'ts-pattern'], rows)
}

export async function limitsReport(): Promise<string> {
  const rows: string[][] = []
  for (const growing of GROWING) rows.push([growing.name, await limitOf(growing, '5.9'), await limitOf(growing, '7')])
  return table(['Largest that compiles', 'TypeScript 5.9', 'TypeScript 7'], rows)
}

export async function sizeReport(): Promise<string> {
  const imports = [
    ['match2, _', 'match2'],
    ['matcher2, _', 'match2'],
    ['match, _', 'match2'],
    ['matcher, _', 'match2'],
    ['matchN, _', 'match2'],
    ['matcherN, _', 'match2'],
    ['fromClasses', '@match2/adapters'],
    ['multimethod', '@match2/adapters'],
    ['match', 'ts-pattern'],
  ] as const
  const rows: string[][] = []
  for (const [names, from] of imports) {
    const bytes = [await sizeOf(names, from, 'rolldown'), await sizeOf(names, from, 'esbuild'), SIZE_BUDGETS[names]]
    rows.push([`\`{ ${names} }\` from \`${from}\``, ...bytes.map((each) => each?.toLocaleString('en') ?? '')])
  }
  return table(['Import', 'Bytes by rolldown', 'By esbuild', 'Budget'], rows)
}
