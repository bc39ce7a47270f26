import { withScratch } from '@match2/tooling/scratch'
import { expect, test } from 'vitest'
import { compileScript, runScript } from '../node.js'

// The size of a frame differs between versions of Node, and the docs give the depth on this one.
test.runIf(process.versions.node.startsWith('20.')).each(['`matcher`', '`matcher2`'])(
  '%s recurses 4,000 levels deep',
  (name) =>
    withScratch({}, async (dir) => {
      const script = await compileScript('src/scale/depth.ts', dir)
      expect(runScript(script, [`The same with ${name}`])).toBeGreaterThanOrEqual(4000)
    }),
)
