import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { run } from './run.js'
import { ROOT } from './workspace.js'

/** Copies the working tree, without what git ignores, into a new repository with one commit. */
export async function copyRepository(to: string): Promise<void> {
  const listed = await run(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'])
  for (const name of listed.split('\0')) {
    if (name && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), join(to, name))
  }
  await run(to, ['git', 'init', '--initial-branch=main'])
  const settings = {
    'user.name': 'rehearsal',
    'user.email': 'rehearsal@example.invalid',
    'commit.gpgsign': 'false',
    'tag.gpgsign': 'false',
  }
  for (const setting of Object.entries(settings)) await run(to, ['git', 'config', ...setting])
  await commitAll(to)
}

export async function commitAll(dir: string): Promise<void> {
  await run(dir, ['git', 'add', '--all'])
  await run(dir, ['git', 'commit', '--allow-empty', '--message', 'Rehearse'])
}
