import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { runServer } from 'verdaccio'

export interface Registry {
  readonly url: string
  /** An environment in which npm and pnpm have this registry alone, none of the user's tokens, and no way out. */
  readonly env: NodeJS.ProcessEnv
  /** The requests for other hosts that were stopped. */
  readonly stopped: readonly string[]
  close(): void
}

/** Starts Verdaccio on loopback with no uplink, keeping its files in `dir`. */
export async function startRegistry(dir: string): Promise<Registry> {
  mkdirSync(dir, { recursive: true })
  const config = {
    self_path: dir,
    storage: join(dir, 'storage'),
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    web: { enable: false },
    logs: { type: 'stdout', level: 'fatal' },
  }
  const verdaccio: Server = await runServer(config as never)
  const host = await listen(verdaccio)
  const url = `http://${host}/`

  // All other traffic is sent to a proxy that passes nothing on.
  const stopped: string[] = []
  const deadEnd = createServer((request, response) => {
    stopped.push(request.url ?? '')
    response.writeHead(403).end()
  }).on('connect', (request, socket) => {
    stopped.push(request.url ?? '')
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')
  })
  const proxy = `http://${await listen(deadEnd)}`

  const npmrc = join(dir, 'npmrc')
  writeFileSync(
    npmrc,
    `registry=${url}\n@match2:registry=${url}\n//${host}/:_authToken=rehearsal\naudit=false\nupdate-notifier=false\n`,
  )
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^p?npm_config_|token|proxy|registry|^ACTIONS_ID/i.test(name),
  )
  const env = {
    ...Object.fromEntries(inherited),
    npm_config_userconfig: npmrc,
    npm_config_cache: join(dir, 'cache'),
    npm_config_registry: url,
    pnpm_config_registry: url,
    HTTP_PROXY: proxy,
    HTTPS_PROXY: proxy,
    NO_PROXY: '127.0.0.1',
    TURBO_TELEMETRY_DISABLED: '1',
  }

  function close(): void {
    for (const server of [verdaccio, deadEnd]) server.close().closeAllConnections()
  }
  return { url, env, stopped, close }
}

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `127.0.0.1:${(server.address() as AddressInfo).port}`
}
