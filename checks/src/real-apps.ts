import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { packAlone } from '@match2/tooling/tarball'
import { run } from './run.js'
import { PACKAGES, ROOT } from './workspace.js'

/** Where an app lists the plug-in among its others. */
export type Listing = 'absent' | 'first' | 'last'

/** Vitest's own variables would change what Vite and Next do. */
export function environmentFor(listing: Listing): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV$|TEST$|MODE$)/.test(name))
  return {
    ...Object.fromEntries(inherited),
    PLUGIN: listing,
    NEXT_TELEMETRY_DISABLED: '1',
    DO_NOT_TRACK: '1',
    NO_COLOR: '1',
  }
}

/** Copies the apps to a folder, with their locked dependencies, the packed library and the built plug-in. */
export async function installApps(dir: string): Promise<void> {
  cpSync(join(ROOT, 'checks/apps'), dir, { recursive: true, filter: (path) => !path.endsWith('node_modules') })
  await run(dir, ['pnpm', 'install', '--frozen-lockfile'], environmentFor('absent'))

  const library = join(dir, 'node_modules/match2')
  mkdirSync(library)
  await run(library, ['tar', '-xzf', packAlone(PACKAGES.match2 as string, dir), '--strip-components=1'])

  // Turbopack looks for a loader only inside its project. The plug-in's own dependencies stay those of the workspace.
  const [built, plugin] = [PACKAGES['@match2/unplugin'] as string, join(dir, 'node_modules/@match2/unplugin')]
  for (const part of ['dist', 'package.json']) cpSync(join(built, part), join(plugin, part), { recursive: true })
  symlinkSync(join(built, 'node_modules'), join(plugin, 'node_modules'), 'junction')
}

/** Runs a script that prints an address on loopback, and lends that address. */
export async function withServer<Result>(
  cwd: string,
  args: readonly string[],
  listing: Listing,
  use: (url: string) => Promise<Result>,
): Promise<Result> {
  const server = spawn(process.execPath, args, { cwd, env: environmentFor(listing) })
  const exit = once(server, 'exit')
  let output = ''
  const address = new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk
        const url = /http:\/\/127\.0\.0\.1:\d+(?=\s)/.exec(output)
        if (url) resolve(url[0])
      })
    }
    server.on('close', () => reject(new Error(`${args.join(' ')} ended:\n${output}`)))
  })
  try {
    return await use(await address)
  } finally {
    server.kill('SIGKILL')
    await exit
  }
}
