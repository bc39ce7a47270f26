import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { COMPILERS, compileIn, withInstalled, writeFiles } from '@match2/tooling'
import { expect, test } from 'vitest'

const library = `
  import { _, type Adapter, explain, match, match2, matcher, matcher2, matcherN, is, partition, tagged, tagsOf, typeOf, union, untagged, type Variants } from 'match2'
  export type Shape = Variants<{ Circle: { r: number }; Empty: {} }>
  export const Shape = union<Shape>().of('Circle', 'Empty')
  export const Msg = union<{ type: 'open' }>().by('type').of('open')
  export const start = matcher2<Shape, Shape>()
  export const prefix = start.by(Shape).returns<number>().with('Circle', _, ({ r }) => r)
  export const finished = prefix.cases({ [_]: () => 0 }).exhaustive()
  export const single = matcher<Shape, [scale: number]>().with('Circle', ({ r }, scale) => r * scale)
  export const inline = (a: Shape, b: Shape) => [match2(a, b).different(() => 0), match(a)] as const
  export const triple = matcherN<[Shape, { on: boolean }, string]>().by(Shape, ['on'], '_tag').with('Circle', true, 'a', () => 1)
  export const generic = <S extends Shape>(shape: S) => match(shape).with('Circle', ({ r }) => r)
  type Job = { step: 'wait' } | { step: 'draw'; shape: Shape; mode?: 'fast' }
  export const keys = matcher<Job>().by('step', ['shape', '_tag'], 'mode')
  export const drawing = keys.with('wait', _, _, () => 0).with(_, 'Circle', undefined, (job) => job)
  export const genericKeys = <J extends Job>(job: J) => match(job).by('step', 'mode').with('wait', _, () => 0)
  export const table = { Circle: () => 1, [_]: () => 0 }
  export const grid = explain(finished)
  export const isCircle = is(Shape, 'Circle')
  export const isAny = is(Shape, tagsOf(Shape))
  export const isDate = is({} as Adapter<{ Date: Date; Map: Map<1, 1> }>, 'Date')
  export const Kinds = typeOf
  export const isText = is(typeOf, ['string', 'array'])
  export const kinds = matcher<string | Shape | null>().by(typeOf).with(untagged, () => 0)
  export const blank = { [untagged]: () => 0 }
  export const tags = tagsOf(Shape)
  export const sort = (shapes: Shape[]) => partition(Shape, shapes)
  export const boxAny = <S extends Shape>(shapes: S[]) => [partition(Shape, shapes), tagged(Shape, shapes[0])] as const
  export const box = (shape: Shape) => tagged(Shape, shape)
`

const user = `
  import { drawing, genericKeys, prefix, Shape, start, table, triple } from './library.js'; import { _ } from 'match2'
  export const size: number = prefix.otherwise(() => 0)(Shape.Empty(), Shape.Circle({ r: 1 }))
  start.cases(table).exhaustive()
  prefix.exhaustive()
  triple.with(_, false, 'b', (_shape, { on }, text) => [on satisfies false, text satisfies 'b']).otherwise(() => 0)
  drawing.with('draw', 'Circle', 'fast', ({ shape }) => shape.r).with(_, 'Empty', _, () => 0).exhaustive()
  genericKeys({ step: 'draw', shape: Shape.Empty() }).with('draw', _, ({ shape }) => shape._tag).exhaustive()
`

test.each(COMPILERS)('exported matchers and unions are emitted whole by TypeScript %s', (version) =>
  withInstalled('match2', [], { 'library.ts': library }, async (dir) => {
    const emitted = await compileIn(dir, version, { noEmit: false, declaration: true, outDir: 'out' })
    expect(emitted.output).toBe('')
    expect(readFileSync(join(dir, 'out/library.d.ts'), 'utf8')).not.toMatch(/\bany\b|@match2\/core|node_modules/)

    writeFiles(dir, { 'out/user.ts': user })
    const { diagnostics } = await compileIn(join(dir, 'out'), version)
    expect(diagnostics).toEqual([{ file: 'user.ts', line: 5, message: expect.stringContaining('Empty × _') }])
  }),
)
