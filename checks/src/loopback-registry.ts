import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { runServer } from 'verdaccio'
import { run } from './run.js'

/** Answers a request in the registry's place and gives true, or gives false to pass it on. */
export type Intercept = (request: IncomingMessage, response: ServerResponse) => boolean

export interface Registry {
  readonly url: string
  /** An environment in which npm and pnpm have this registry alone, none of the user's tokens, and no way out. */
  readonly env: NodeJS.ProcessEnv
  /** Each request that was passed on to the registry, like `PUT /@match2/core`. */
  readonly requests: string[]
  /** Asked in turn about each request. */
  readonly intercepts: Set<Intercept>
  /** The requests for other hosts that were stopped. */
  readonly stopped: readonly string[]
  close(): void
}

/** `GET /@match2%2fcore` and `GET /@match2/core` are one request. */
export function lineOf({ method, url = '' }: IncomingMessage): string {
  return `${method} ${decodeURIComponent(url)}`
}

/**
 * Starts Verdaccio on loopback, keeping its files in `dir`. It alone has our packages. It reads others from the user's
 * registry, and lets nobody publish them.
 */
export async function startRegistry(dir: string): Promise<Registry> {
  mkdirSync(dir, { recursive: true })
  const ours = { access: '$all', publish: '$all' }
  const config = {
    self_path: dir,
    storage: join(dir, 'storage'),
    uplinks: { upstream: { url: await run(dir, ['npm', 'config', 'get', 'registry']), maxage: '1h', timeout: '120s' } },
    packages: { match2: ours, '@match2/*': ours, '**': { access: '$all', proxy: 'upstream' } },
    web: { enable: false },
    logs: { type: 'stdout', level: 'fatal' },
  }
  const verdaccio: Server = await runServer(config as never)
  const requests: string[] = []
  const intercepts = new Set<Intercept>()
  const front = createServer((request, response) => {
    if ([...intercepts].some((intercept) => intercept(request, response))) return
    requests.push(lineOf(request))
    verdaccio.emit('request', request, response)
  })
  const host = await listen(front)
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
    ([name]) => !/^(p?npm_config|yarn|bun)_|token|proxy|registry|^ACTIONS_ID/i.test(name),
  )
  const env = {
    ...Object.fromEntries(inherited),
    npm_config_userconfig: npmrc,
    npm_config_cache: join(dir, 'cache'),
    npm_config_registry: url,
    pnpm_config_registry: url,
    // Else pnpm installs the whole workspace again before a script, as the registry has changed.
    pnpm_config_verify_deps_before_run: 'false',
    HTTP_PROXY: proxy,
    HTTPS_PROXY: proxy,
    NO_PROXY: '127.0.0.1',
    TURBO_TELEMETRY_DISABLED: '1',
  }

  function close(): void {
    for (const server of [front, deadEnd]) server.close().closeAllConnections()
  }
  return { url, env, requests, intercepts, stopped, close }
}

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `127.0.0.1:${(server.address() as AddressInfo).port}`
}
