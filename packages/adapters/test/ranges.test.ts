import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { EFFECT_3, EFFECT_4, LOWEST, TS_PATTERN } from './peers.js'

const read = (path) => readFileSync(path, 'utf8')
const peersOf = (path) => JSON.parse(read(path)).peerDependencies
const peers = peersOf('package.json')

test('a git install has the same peer ranges', () => {
  expect(peersOf('../../package.json')).toEqual(peers)
})

test.each(Object.entries(peers))('both ends of each major version of %s are tested, and documented', (peer, range) => {
  const versionsIn = (releases) => releases.filter((each) => each.peer === peer).map(({ version }) => version)
  const floors = range.split(' || ').map((part) => part.replace('^', ''))
  expect(versionsIn(LOWEST)).toEqual(expect.arrayContaining(floors))
  expect(versionsIn([EFFECT_3, EFFECT_4, TS_PATTERN]).map(Number.parseFloat).map(Math.floor)).toEqual(
    floors.map(Number.parseFloat),
  )
  expect(read(`../../docs/${peer}.md`)).toContain(`\`${range}\``)
})
