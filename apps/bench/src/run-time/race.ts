import { join } from 'node:path'
import { withScratch, writeFiles } from '@match2/tooling/scratch'
import { compileScript, runScript } from '../node.js'
import type { Contender } from './contenders.js'
import { Table } from './source.js'
import type { Sample } from './worker.js'

export interface Settings {
  readonly pairs: number
  readonly rounds: number
  /** The time of each measurement. The warm-up before it takes twice that. */
  readonly milliseconds: number
}

/** Each module has its own loop, so that no call site is shared unless a contender shares it. */
const LOOP = `
  export { makers }
  export function run(lefts, rights) {
    let hash = 0
    for (let at = 0; at < lefts.length; at++) hash = (Math.imul(hash, 31) + dispatch(lefts[at], rights[at])) | 0
    return hash
  }`

/**
 * Each contender's nanoseconds a call, in its fastest round: other work on the machine only ever adds time.
 * They take turns, so that a slow minute hits them all.
 */
export function race(contenders: readonly Contender[], size: number, settings: Settings): Promise<Map<string, number>> {
  return withScratch({}, async (dir) => {
    const worker = await compileScript('src/run-time/worker.ts', dir)
    const entrants = contenders.map(({ name, source, copies = 1 }, place) => {
      const modules = Array.from(
        { length: copies },
        (_item, copy) => [`${place}-${copy}.js`, source(new Table(size, copy)) + LOOP] as const,
      )
      writeFiles(dir, Object.fromEntries(modules))
      return { name, files: modules.map(([file]) => join(dir, file)), times: [] as number[] }
    })

    let expected: number | undefined
    for (let round = 0; round < settings.rounds; round++) {
      for (const { name, files, times } of entrants) {
        const { nanoseconds, checksum } = runScript<Sample>(worker, [settings.pairs, settings.milliseconds, ...files])
        expected ??= checksum
        if (checksum !== expected) throw new Error(`${name} gives other results than ${entrants[0]?.name}`)
        times.push(nanoseconds)
      }
    }
    return new Map(entrants.map(({ name, times }) => [name, Math.min(...times)]))
  })
}
