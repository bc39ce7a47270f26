import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { COMPILERS, readFiles, typeTests, withScratch } from '@match2/tooling'
import Slugger from 'github-slugger'
import { toString as textOf } from 'mdast-util-to-string'
import { expect, test } from 'vitest'
import { nodesOf, runnable } from '../src/blocks.js'
import { PAGES, PROGRAMS } from '../src/manual.js'
import { PACKAGES } from '../src/workspace.js'

const commentExamples = Object.values(PACKAGES)
  .flatMap((dir) => Object.values(readFiles(join(dir, 'src'), /(?<!test|test-d|fixture)\.ts$/)))
  .flatMap((source) => [...source.matchAll(/@example\n([\s\S]*?)\n \*\//g)])
  .map(([, lines]) => `{\n${lines.replace(/^ \* ?/gm, '')}\n}`)

const prelude = `
  import { _, explain, is, match, match2, matcher, matcher2, matcherN, matchN, NoMatchError, partition, tagged, tagOf, tagsOf, typeOf, union, type Variants } from 'match2'
  import { AmbiguousMatchError, family, fromClasses, fromGuards, fromKeys, multimethod, renderer, type Tools, untagged } from '@match2/adapters'
  import { fromSchemas, toEffect } from '@match2/adapters/effect'
  import { fromPatterns, where } from '@match2/adapters/ts-pattern'
  import { Effect, Schema } from 'effect'
  import { P } from 'ts-pattern'
  type Shape = Variants<{ Circle: { r: number }; Rect: { w: number; h: number }; Empty: {} }>
  const Shape = union<Shape>().of('Circle', 'Rect', 'Empty')
  const shapes: Shape[] = [Shape.Empty()]`

const programs = [
  ...PROGRAMS,
  { name: 'examples in comments', file: 'comments.ts', blocks: [prelude, ...commentExamples] },
]

const files = Object.fromEntries(programs.map(({ file, blocks }) => [file, blocks.join('\n')]))

// The README quotes the error of its first block without the second case.
const readme = PAGES.find(({ name }) => name === 'README.md').text
files['readme-gap.ts'] = files['README-md.ts']
  .replace(/.*'loading', 'fetch'.*\n/, '')
  .replace('.exhaustive()', `// @ts-expect-error ${/`(CompileError<.*>)`/.exec(readme)[1]}\n$&`)
  .replace(/^reducer.*/m, '')

// Effect 4, which some pages import, needs TypeScript 5.9.
const compilers = COMPILERS.includes('7') ? COMPILERS : ['5.9']

typeTests('every block compiles, or gives the error that it shows', files, compilers, {
  skipLibCheck: true,
  // As in a new Vite project
  erasableSyntaxOnly: true,
  lib: ['esnext', 'dom'],
  jsx: 'react-jsx',
  allowJs: true,
})

test.each(programs)('the blocks of $name run, and give what they claim', ({ file, blocks }) =>
  withScratch({ [file]: runnable(blocks) }, async (dir) => {
    const { status, stderr } = spawnSync(process.execPath, ['--import', 'tsx', file], {
      cwd: dir,
      encoding: 'utf8',
    })
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  }),
)

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(text) {
  const slugger = new Slugger()
  return nodesOf(text).flatMap((node) => (node.type === 'heading' ? slugger.slug(textOf(node)) : []))
}

test.each(PAGES)('the links of $name lead somewhere', ({ file, text }) => {
  const links = nodesOf(text).flatMap(({ url }) => (url && !/^https?:/.test(url) ? [url] : []))
  const broken = links.filter((link) => {
    const [path, anchor] = link.split('#')
    const target = path ? join(dirname(file), path) : file
    return !existsSync(target) || (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor))
  })
  expect(broken).toEqual([])
})
