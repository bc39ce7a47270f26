import { withScratch } from '@match2/tooling/scratch'
import { compileScript, runScript } from '../node.js'
import type { BuildCost } from '../scale/build-cost.js'
import { SIZE_BUDGET, sizeOf } from '../size/size.js'
import { type Cost, costOf } from '../types/cost.js'
import { GROWING, limitOf } from '../types/limits.js'
import { BUDGETS, withMatch2, withTsPattern } from '../types/programs.js'
import { figure, table } from './markdown.js'

export function buildReport(): Promise<string> {
  return withScratch({}, async (dir) => {
    const script = await compileScript('src/scale/build-cost.ts', dir)
    const rows = [16, 160, 1600].map((size) => {
      const { milliseconds, bytes, nanosecondsPerCall } = runScript<BuildCost>(script, [size])
      return [size, milliseconds, bytes / 1000, nanosecondsPerCall].map(figure)
    })
    return table(['Tags a side', 'Build, ms', 'Memory, kB', 'Call, ns'], rows)
  })
}

export function depthReport(): Promise<string> {
  return withScratch({}, async (dir) => {
    const script = await compileScript('src/scale/renderer-depth.ts', dir)
    const depth = (kind: string): string => figure(runScript<number>(script, [kind]))
    const rows = [
      ['A handler that maps `render` over its children', depth('plain')],
      ['The same, under one `extend` that calls `next()`', depth('extended')],
    ]
    return table(['Renderer', 'Levels'], rows)
  })
}

export async function typesReport(): Promise<string> {
  const show = (cost: Cost): string =>
    'failure' in cost ? `fails: ${cost.failure}` : `${figure(cost.instantiations)} (${cost.seconds.toFixed(1)} s)`
  const rows: string[][] = []
  for (const { name, program, budget } of BUDGETS) {
    rows.push([
      name,
      show(await costOf(withMatch2(program))),
      figure(budget),
      show(await costOf(withTsPattern(program))),
    ])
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
    ['match2, _', 'match2', ` (budget: ${figure(SIZE_BUDGET)})`],
    ['matcher2, _', 'match2'],
    ['match, _', 'match2'],
    ['fromClasses', '@match2/adapters'],
    ['multimethod', '@match2/adapters'],
    ['match', 'ts-pattern'],
  ] as const
  const rows: string[][] = []
  for (const [names, from, note = ''] of imports) {
    rows.push([`\`{ ${names} }\` from \`${from}\``, (await sizeOf(names, from)).toLocaleString('en') + note])
  }
  return table(['Import', 'Bytes'], rows)
}
