/** Blocks that pass values between the libraries. From tarballs, each library has its own copy of core. */
export const MIXED = [
  `import { fromClasses, multimethod, renderer } from '@match2/adapters'
import { _ as wildcard, is, matcher, NoMatchError, union, type Variants } from '@match2/core'
import { _, type Adapter, matcher2, NoMatchError as FromPairs } from 'match2'

type Shape = Variants<{ Dot: {}; Line: { length: number } }>
const Shape = union<Shape>().of('Dot', 'Line')
const Values = fromClasses({ Date, Number })
const named: Adapter<{ Date: Date; Number: number }> = Values

const dates = matcher2<Shape, Date | number>().by(Shape, named).with('Line', 'Date', (line, date) => line.length + date.getTime())
const sum = dates.cases({ [wildcard]: () => 0 }).exhaustive()
const show = renderer(Shape).to<string>({ Dot: () => '.', Line: ({ length }) => '-'.repeat(length) })
const year = matcher<Date | number>().by(Values).with('Date', (date) => date.getUTCFullYear()).with(_, (n) => n + 1).exhaustive()

function thrownBy(call: () => unknown): FromPairs | undefined {
  try {
    call()
  } catch (error) {
    if (error instanceof NoMatchError && error instanceof FromPairs) return error
  }
}

sum(Shape.Line({ length: 2 }), new Date(3)) // => 5
sum(Shape.Dot(), 1) // => 0
show(Shape.Line({ length: 2 })) // => '--'
year(new Date(0)) // => 1970
Array.of<Date | number>(1, new Date(7)).filter(is(Values, 'Date')).map((date) => date.getTime()) // => [7]
thrownBy(() => multimethod<number, number, void>()(1, 2))?._tag // => 'NoMatchError'`,
  `// @ts-expect-error Cases are missing
dates.exhaustive()`,
]

const single = `
  export type Shape = Variants<{ Dot: {}; Line: { length: number } }>
  export const Shape = union<Shape>().of('Dot', 'Line')
  export const open = matcher<Shape>().with('Dot', () => 0)
  export const table = { Dot: () => 0, [_]: () => 1 }
  export const isDot = is(Shape, 'Dot')`

/** For each library, a module that needs it alone, and whose declarations must name types of core. */
export const EXPORTING = {
  '@match2/core': `import { _, is, matcher, union, type Variants } from '@match2/core'${single}`,
  match2: `
    import { _, explain, is, matcher, matcher2, union, type Variants } from 'match2'${single}
    export const pairs = matcher2<Shape, Shape>().by(Shape).with('Dot', _, () => 0)
    export const grid = explain(pairs.otherwise(() => 1))`,
  '@match2/adapters': `
    import { fromClasses, fromGuards, multimethod, renderer } from '@match2/adapters'
    export const Values = fromClasses({ Date, Number })
    export const Lists = fromGuards({ List: Array.isArray })
    export const show = renderer(Values).to<string>({ Date: String, Number: String })
    export const add = multimethod<number, number, number>().define(Number, Number, (a, b) => a + b)`,
}

/** A Vite project with both plug-ins. It prints `hit`, and has one match that is never closed. */
export const APP = {
  'vite.config.mjs': `
    import match2 from '@match2/unplugin/vite'
    export default ({ mode }) => ({
      plugins: mode === 'plain' ? [] : [match2({ onSkip: 'error' })],
      build: { minify: false, lib: { entry: 'main.js', formats: ['es'], fileName: 'app' } },
    })`,
  'eslint.config.mjs': `
    import match2 from '@match2/eslint-plugin'
    export default [match2.configs.recommended]`,
  'main.js': `
    import { _, match2 } from 'match2'
    export const meet = (a, b) => match2(a, b).with('Ball', 'Wall', () => 'hit').with(_, _, () => 'miss').exhaustive()
    console.log(meet({ _tag: 'Ball' }, { _tag: 'Wall' }))`,
  'open.js': `
    import { match2 } from 'match2'
    match2(1, 2).with(1, 2, () => 'never called')`,
}
