import type { ServerResponse } from 'node:http'
import { type Intercept, lineOf, type Registry } from './loopback-registry.js'

const encode = (part: object): string => Buffer.from(JSON.stringify(part)).toString('base64url')

// A private repository gets no provenance, which only Sigstore's servers could sign.
const ID_TOKEN = `${encode({ alg: 'none' })}.${encode({ repository_visibility: 'private' })}.unsigned`

function answer(response: ServerResponse, status: number, body: object): true {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  return true
}

/** Answers one request, like `PUT /match2`, with an error. */
export function refuse(line: string, status: number, error: string): Intercept {
  return (request, response) => lineOf(request) === line && answer(response, status, { error })
}

/**
 * Plays GitHub, which gives a job its identity, and npm, which trades that for a token to one package. From now on the
 * registry takes no other token. Gives the environment of such a job.
 */
export function requireTrustedPublishing(registry: Registry): NodeJS.ProcessEnv {
  registry.intercepts.add((request, response) => {
    const line = lineOf(request)
    const has = (token: string): boolean => request.headers.authorization === `Bearer ${token}`
    const denied = (): true => answer(response, 401, { error: 'Not a trusted publisher' })
    const [, traded] = /^POST \/-\/npm\/v1\/oidc\/token\/exchange\/package\/(.+)/.exec(line) ?? []
    const [, published] = /^PUT \/(.+)/.exec(line) ?? []

    if (line.startsWith('GET /-/identity')) return has('job') ? answer(response, 200, { value: ID_TOKEN }) : denied()
    if (traded) return has(ID_TOKEN) ? answer(response, 201, { token: encode({ name: traded }) }) : denied()
    return published !== undefined && !has(encode({ name: published })) && denied()
  })
  return {
    ...registry.env,
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    ACTIONS_ID_TOKEN_REQUEST_URL: `${registry.url}-/identity`,
    ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'job',
  }
}
