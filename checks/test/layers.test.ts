import { dirname, join } from 'node:path/posix'
import { readFiles } from '@match2/tooling'
import { expect, test } from 'vitest'
import { PACKAGES } from '../src/workspace.js'

/** From the bottom up. A folder imports only from those before it, and not from one that shares its layer. */
const LAYERS = {
  '@match2/core': 'tags checker errors sources facts kinds sides cases engine boxes keys many single,queries,adapters',
  '@match2/unplugin': 'syntax lowering output',
}

test.each(Object.entries(LAYERS))('each folder of %s imports only from the layers below it', (name, layers) => {
  const folderOf = (path) => path.split('/')[0]
  const heightOf = (path) => layers.split(' ').findIndex((layer) => layer.split(',').includes(folderOf(path)))
  const sources = readFiles(join(PACKAGES[name], 'src'), /\/.*(?<!test|test-d|fixture)\.ts$/)
  // A folder of no layer, such as the plug-in's `tools`, stands above them all.
  const layered = Object.entries(sources).filter(([file]) => name === '@match2/core' || heightOf(file) >= 0)
  const imports = layered.flatMap(([file, text]) =>
    [...text.matchAll(/from '(\..*)'/g)].map(([, path]) => [file, join(dirname(file), path)]),
  )
  const isAllowed = ([from, to]) =>
    heightOf(to) >= 0 && (folderOf(from) === folderOf(to) || heightOf(to) < heightOf(from))
  expect(imports.filter((each) => !isAllowed(each))).toEqual([])
  expect(imports.some(([from, to]) => heightOf(to) < heightOf(from))).toBe(true)
})
