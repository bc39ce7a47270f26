// A git install reports the root's version, which Changesets does not manage. It follows that of `match2`.
import { readFileSync, writeFileSync } from 'node:fs'

const { version }: { version: string } = JSON.parse(readFileSync('packages/match2/package.json', 'utf8'))
writeFileSync(
  'package.json',
  readFileSync('package.json', 'utf8').replace(/"version": ".*"/, `"version": "${version}"`),
)
