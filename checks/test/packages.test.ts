import { join } from 'node:path'
import { readFiles } from '@match2/tooling'
import { manifestIn } from '@match2/tooling/packages'
import { expect, test } from 'vitest'
import { LIBRARIES, PACKAGES } from '../src/workspace.js'

const names = Object.keys(PACKAGES)
const dependenciesOf = (name) => Object.keys(manifestIn(PACKAGES[name]).dependencies ?? {})

test.each(LIBRARIES)('%s has no side effects, no third-party dependency and no eval', (name) => {
  expect(manifestIn(PACKAGES[name]).sideEffects).toBe(false)
  expect(dependenciesOf(name).filter((each) => !LIBRARIES.includes(each))).toEqual([])
  const scripts = Object.entries(readFiles(join(PACKAGES[name], 'dist'), /\.js$/))
  expect(scripts.filter(([, text]) => /\beval\(|\bFunction\(|node:/.test(text)).map(([file]) => file)).toEqual([])
})

test.each(names.filter((name) => !LIBRARIES.includes(name)))('%s depends on none of ours', (name) => {
  expect(dependenciesOf(name).filter((each) => each in PACKAGES)).toEqual([])
})
