// oxlint, with TypeScript 7 as the only compiler.
import { spawn, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileIn, withScratch, writeFiles } from '@match2/tooling'
import { expect, test } from 'vitest'
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node.js'
import { linkTypeScript7 } from '../test/project.js'

const MAIN = `import { match } from 'match2'
import type { Light } from './light.js'

export const wait = (light: Light | null) =>
  match(light)
    .with(null, () => 'é😀')
    .exhaustive()
export const listen = (on: (call: () => void) => void) => on(() => match(1).with(1, () => 0))
`

const configIn = (page) => JSON.parse(/```json\n(.*?)```/s.exec(readFileSync(page, 'utf8'))[1])
const CONFIG = configIn('../../docs/lint-plugin.md')

test.each(['README.md', '../../docs/getting-started.md'])('%s gives the config that is tested here', (page) => {
  expect(configIn(page)).toEqual(CONFIG)
})

const withProject = (use) =>
  withScratch(
    {
      'main.ts': MAIN,
      'light.ts': "export enum Light { Red = 'red' }",
      // As in Vite's template, the first config only names the others.
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': '{ "compilerOptions": { "strict": true, "module": "nodenext", "types": [] } }',
      '.oxlintrc.json': JSON.stringify({ ...CONFIG, categories: { correctness: 'off' } }),
      // Without a repository of its own, the folder would be ignored as ours ignores it.
      '.git/HEAD': '',
    },
    (cwd) => {
      linkTypeScript7(cwd)
      return use(cwd)
    },
  )

test('both rules report, and their suggestions compile', () =>
  withProject(async (cwd) => {
    const oxlint = (...args) =>
      spawnSync('oxlint', ['--no-ignore', ...args, 'main.ts'], { cwd, encoding: 'utf8' }).stdout
    const messages = () => JSON.parse(oxlint('--format=json')).diagnostics.map(({ message }) => message)
    expect(messages().sort()).toEqual(['Cases are missing (1): Light.Red', expect.stringContaining('thrown away')])
    oxlint('--fix-suggestions')
    expect(readFileSync(join(cwd, 'main.ts'), 'utf8')).toContain('.with(Light.Red, () => {')
    expect(messages()).toEqual([])
    expect((await compileIn(cwd, '7', { skipLibCheck: true })).output).toBe('')
  }))

test('the language server sees unsaved text, and a change to another file', () =>
  withProject(async (cwd) => {
    const server = spawn('oxlint', ['--lsp'], { cwd })
    const connection = createMessageConnection(
      new StreamMessageReader(server.stdout),
      new StreamMessageWriter(server.stdin),
    )
    const uri = pathToFileURL(join(cwd, 'main.ts')).href
    const gapsAfter = (method, params) =>
      new Promise((resolve) => {
        connection.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) =>
          resolve(diagnostics.flatMap(({ message }) => /Cases are missing .*/.exec(message)?.[0] ?? [])),
        )
        connection.sendNotification(`textDocument/${method}`, params)
      })
    const gapsIn = (text, version) =>
      gapsAfter('didChange', { textDocument: { uri, version }, contentChanges: [{ text }] })
    try {
      connection.listen()
      const workspaceFolders = [{ uri: pathToFileURL(cwd).href, name: 'app' }]
      await connection.sendRequest('initialize', { capabilities: {}, workspaceFolders })
      await connection.sendNotification('initialized', {})
      const textDocument = { uri, version: 1, languageId: 'typescript', text: MAIN }
      expect(await gapsAfter('didOpen', { textDocument })).toEqual(['Cases are missing (1): Light.Red'])
      expect(await gapsIn(MAIN.replace('Light | null', 'true | null'), 2)).toEqual(['Cases are missing (1): true'])
      writeFiles(cwd, { 'light.ts': "export enum Light { Green = 'green' }" })
      expect(await gapsIn(MAIN, 3)).toEqual(['Cases are missing (1): Light.Green'])
    } finally {
      connection.dispose()
      server.stdin.end()
      server.kill()
    }
  }))
