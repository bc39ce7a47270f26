// Publishes the versions that the registry lacks, core before its dependents, and stops at the first failure.
// `changeset publish` would go on without core, and Changesets 2 cannot read pnpm 12's errors.
import { spawnSync } from 'node:child_process'

/** Soon after a publish, the registry may still list the old versions alone, and yet refuse the new one again. */
const PUBLISHED = /Failed to publish package (\S+)@.*(?:cannot publish over the previously published|already present)/s

function publishExcept(published: readonly string[]): void {
  const filters = ['./packages/*', ...published.map((name) => `!${name}`)].map((filter) => `--filter="${filter}"`)
  // pnpm asks for a one-time password only if stderr is a terminal. There, the person reads the error instead.
  const result = spawnSync(`pnpm publish --recursive --no-git-checks ${filters.join(' ')}`, {
    shell: true,
    stdio: ['inherit', 'inherit', process.stderr.isTTY ? 'inherit' : 'pipe'],
    encoding: 'utf8',
  })
  const stderr = result.stderr ?? ''
  const name = PUBLISHED.exec(stderr)?.[1]
  if (name && !published.includes(name)) {
    console.log(`${name} is published already`)
    publishExcept([...published, name])
  } else {
    process.stderr.write(stderr)
    process.exitCode = result.status ?? 1
  }
}

publishExcept([])
