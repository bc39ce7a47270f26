import { join } from 'node:path'
import { withScratch, writeFiles } from '@match2/tooling/scratch'
import { compileScript, runScript } from '../node.js'
import type { Contender } from './contender.js'
import { Table } from './source.js'
import type { Sample } from './worker.js'

export interface Settings {
  readonly calls: number
  readonly rounds: number
  /** The time of each measurement. The warm-up before it takes twice that. */
  readonly milliseconds: number
}

/** Each module has its own loop, so that no call site is shared unless a contender shares it. */
function loop({ parameters }: Table): string {
  const values = parameters.map((list) => `${list}[at]`)
  return `
    export { makers }
    export function run(${parameters}) {
      let hash = 0
      for (let at = 0; at < a.length; at++) hash = (Math.imul(hash, 31) + dispatch(${values})) | 0
      return hash
    }`
}

/**
 * Each contender's nanoseconds a call, in its fastest round: other work on the machine only ever adds time.
 * They take turns, so that a slow minute hits them all.
 */
export function race(contenders: readonly Contender[], size: number, settings: Settings): Promise<Map<string, number>> {
  return withScratch({}, async (dir) => {
    const worker = await compileScript('src/run-time/worker.ts', dir)
    const entrants = contenders.map((contender, place) => {
      const { name, source, copies = 1, values = 2 } = contender
      const modules = Array.from({ length: copies }, (_item, copy) => {
        const table = new Table(size, copy, contender)
        return [`${place}-${copy}.js`, source(table) + loop(table)] as const
      })
      writeFiles(dir, Object.fromEntries(modules))
      return { name, values, files: modules.map(([file]) => join(dir, file)), times: [] as number[] }
    })

    const firsts = new Map<number, { name: string; checksum: number }>()
    for (let round = 0; round < settings.rounds; round++) {
      for (const { name, values, files, times } of entrants) {
        const { nanoseconds, checksum } = runScript<Sample>(worker, [settings.calls, settings.milliseconds, ...files])
        const first = firsts.get(values) ?? { name, checksum }
        firsts.set(values, first)
        if (checksum !== first.checksum) throw new Error(`${name} gives other results than ${first.name}`)
        times.push(nanoseconds)
      }
    }
    return new Map(entrants.map(({ name, times }) => [name, Math.min(...times)]))
  })
}
