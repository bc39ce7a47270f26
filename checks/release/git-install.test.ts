import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { copyRepository } from '../src/copy-repository.js'
import { deadLinksIn } from '../src/installed-links.js'
import { installManager, NPM_12 } from '../src/package-managers.js'
import { run } from '../src/run.js'
import { examplesIn, newProject, tempFolder, tryBlocks, tryBridges } from '../src/user-project.js'
import { PACKAGES, ROOT } from '../src/workspace.js'

const temp = tempFolder()

test('a git install has the types, and the adapters as subpaths', async () => {
  const repo = join(temp, 'repo')
  await copyRepository(repo)
  const env = { ...process.env, PATH: await installManager(NPM_12, join(temp, 'npm')) }
  const dir = newProject(temp)
  const specs = [`match2@git+${pathToFileURL(repo)}`, 'effect@4', 'ts-pattern@5']
  await run(dir, [...NPM_12.add, '--allow-git=root', ...specs], env)

  expect(deadLinksIn(join(dir, 'node_modules/match2'))).toEqual([])
  for (const readme of [ROOT, PACKAGES['@match2/adapters']]) {
    const blocks = examplesIn(readme).map((block) => block.replaceAll('@match2/adapters', 'match2/adapters'))
    await tryBlocks(dir, blocks)
  }
  await tryBridges(dir, 'match2/adapters')
})
