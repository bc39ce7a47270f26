import { once } from 'node:events'
import { createServer } from 'node:http'
import sirv from 'sirv'

const PATH = '/some/deep/path/'

/** Serves a folder as a strict host would: under a sub-path alone, with no eval, inline code or outside source. */
export async function serve(folder) {
  const files = sirv(folder)
  const server = createServer((request, response) => {
    response.setHeader('Content-Security-Policy', "default-src 'self'")
    if (!request.url.startsWith(PATH)) return response.writeHead(404).end()
    request.url = request.url.slice(PATH.length - 1)
    files(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { url: `http://127.0.0.1:${server.address().port}${PATH}`, close: () => server.close() }
}
