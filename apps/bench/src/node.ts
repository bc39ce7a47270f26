import { execFileSync } from 'node:child_process'
import { basename, join } from 'node:path'
import { build } from 'rolldown'

/** Compiles a script into a folder, so that it runs in plain Node with no loader in the way of a measurement. */
export async function compileScript(script: string, dir: string): Promise<string> {
  const file = join(dir, basename(script).replace(/ts$/, 'js'))
  await build({ input: script, platform: 'node', external: ['match2', '@match2/adapters'], output: { file } })
  return file
}

/** Runs a script in a process of its own, and parses what it prints. */
export function runScript<Printed>(file: string, args: readonly (string | number)[]): Printed {
  return JSON.parse(execFileSync(process.execPath, [file, ...args.map(String)], { encoding: 'utf8' }))
}
