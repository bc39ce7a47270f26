// A git install reports the root's version, which Changesets does not manage. It follows that of `match2`.
import { readFileSync, writeFileSync } from 'node:fs'
import { manifestIn } from './packages.js'

const { version } = manifestIn('packages/match2')
writeFileSync(
  'package.json',
  readFileSync('package.json', 'utf8').replace(/"version": ".*"/, `"version": "${version}"`),
)
