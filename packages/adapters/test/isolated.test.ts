import { typeTests } from '@match2/tooling'

// With `isolatedDeclarations`, every export needs a written type, from which the compiler then infers type arguments.
const library = `
  import { family, fromClasses, fromGuards, type Multimethod, multimethod, type Renderer, renderer } from '@match2/adapters'
  import { fromSchemas, toEffect } from '@match2/adapters/effect'
  import { fromPatterns } from '@match2/adapters/ts-pattern'
  import { Effect, Schema } from 'effect'
  import * as m from 'match2'
  import { _, type Adapter, type Union, type Variants } from 'match2'
  import { P } from 'ts-pattern'

  export abstract class Animal { name: string = '' }
  export class Bear extends Animal {}
  export class Fish extends Animal {}
  export class Box<T> { value?: T }
  export type Shape = Variants<{ Circle: { r: number }; Dot: {} }>
  export type Message = { type: 'open' }

  export const Bears: Adapter<{ Bear: Bear }> = fromClasses({ Bear })
  export const Animals: Adapter<{ Bear: Bear; Fish: Fish }, Animal> = fromClasses({ Bear, Fish }, { base: Animal })
  export const Mixed: Adapter<{ Box: Box<unknown>; Live: Bear | Fish }> = fromClasses({ Box, Live: [Bear, Fish] })
  export const Guards: Adapter<{ List: unknown[] }, never, unknown> = fromGuards({ List: Array.isArray })
  export const Patterns: Adapter<{ Text: string }, never, unknown> = fromPatterns({ Text: P.string })
  export const Schemas: Adapter<{ Text: string }, never, unknown> = fromSchemas({ Text: Schema.String })
  export const Shape: Union<Shape> = m.union<Shape>().of('Circle', 'Dot')
  export const Message: Union<Message, 'type'> = m.union<Message>().by('type').of('open')

  export const size: (shape: Shape) => number = m.matcher<Shape>().with('Circle', ({ r }) => r).otherwise(() => 0)
  export const eats: (a: Animal, b: Animal) => boolean = m.matcher2<Animal, Animal>().by(Animals)
    .with('Bear', _, () => true).with('Fish', _, () => false).exhaustive()
  export const all: (a: 1, b: 1, c: 1) => 'yes' = m.matcherN<[1, 1, 1]>().with(1, 1, 1, () => 'yes' as const).exhaustive()
  export const inline: number = m.match(new Bear()).by(Bears).with('Bear', () => 1).exhaustive()
  export const grid: m.Explanation = m.explain(eats)
  export const isBear: (value: unknown) => value is Bear = m.is(Bears, 'Bear')
  export const isDot: (shape: Shape) => shape is { _tag: 'Dot' } = m.is(Shape, 'Dot')
  export const tags: ('Bear' | 'Fish')[] = m.tagsOf(Animals)
  export const tag: 'Bear' | undefined = m.tagOf(Bears, 1)
  export const sorted: { Bear: Bear[] } = m.partition(Bears, [new Bear()])
  export const boxed: { _tag: 'Bear'; value: Bear } = m.tagged(Bears, new Bear())
  export const bears: readonly ('Bear' | 'Fish')[] = family(Animals, Bear)
  export const meet: Multimethod<Animal, Animal, string> = multimethod()
  export const html: Renderer<{ Bear: Bear }, Bear, string, []> = renderer(Bears).to<string>({ Bear: ({ name }) => name })
  export const text: (shape: Shape) => string = renderer<Shape>().to<string>({ [_]: () => '' })
  export const run: (shape: Shape) => Effect.Effect<number, m.NoMatchError> =
    toEffect(m.matcher<Shape>().otherwise(() => Effect.succeed(1)))

  // @ts-expect-error Cases are missing", "a value with no tag">
  m.matcher<Animal>().by(Bears).with('Bear', () => 1).exhaustive()
`

const options = { isolatedDeclarations: true, declaration: true, skipLibCheck: true, lib: ['esnext', 'dom'] }
typeTests('every export can be given a written type', { 'library.ts': library }, ['7'], options)
