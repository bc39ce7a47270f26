import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { readFiles, typeTests, withScratch } from '@match2/tooling'
import { expect, test } from 'vitest'
import { nodesOf, runnable } from '../src/blocks.js'
import { fileNameOf, PAGES, PROGRAMS } from '../src/manual.js'
import { PACKAGES } from '../src/workspace.js'

const commentExamples = Object.values(PACKAGES)
  .flatMap((dir) => Object.values(readFiles(join(dir, 'src'), /(?<!test|test-d|fixture)\.ts$/)))
  .flatMap((source) => [...source.matchAll(/@example\n([\s\S]*?)\n \*\//g)])
  .map(([, lines]) => `{\n${lines.replace(/^ \* ?/gm, '')}\n}`)

const prelude = `
  import { _, explain, is, match, match2, matcher, matcher2, matcherN, matchN, NoMatchError, partition, tagged, tagOf, tagsOf, union, type Variants } from 'match2'
  import { AmbiguousMatchError, fromClasses, fromGuards, multimethod, renderer } from '@match2/adapters'
  import { fromSchemas, toEffect } from '@match2/adapters/effect'
  import { fromPatterns, where } from '@match2/adapters/ts-pattern'
  import { Effect, Schema } from 'effect'
  import { P } from 'ts-pattern'
  type Shape = Variants<{ Circle: { r: number }; Rect: { w: number; h: number }; Empty: {} }>
  const Shape = union<Shape>().of('Circle', 'Rect', 'Empty')
  const shapes: Shape[] = [Shape.Empty()]`

const programs = [...PROGRAMS, { name: 'examples in comments', blocks: [prelude, ...commentExamples] }]

const files = Object.fromEntries(programs.map(({ name, blocks }) => [fileNameOf(name), blocks.join('\n')]))
typeTests('every block compiles, or gives the error that it shows', files, ['5.9', '7'], {
  skipLibCheck: true,
  // As in a new Vite project
  erasableSyntaxOnly: true,
  lib: ['esnext', 'dom'],
})

test.each(programs)('the blocks of $name run, and give what they claim', { timeout: 60_000 }, ({ blocks }) =>
  withScratch({ 'page.ts': runnable(blocks) }, async (dir) => {
    const { status, stderr } = spawnSync(process.execPath, ['--import', 'tsx', 'page.ts'], {
      cwd: dir,
      encoding: 'utf8',
    })
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  }),
)

test.each(PAGES)('the links of $name lead somewhere', ({ file, text }) => {
  const links = nodesOf(text).flatMap(({ url }) => (url && !/^(https?:|#)/.test(url) ? [url.split('#')[0]] : []))
  expect(links.filter((link) => !existsSync(join(dirname(file), link)))).toEqual([])
})
