import { type Adapter, fromClasses, type Renderer, renderer } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { _ } from 'match2'
import { Animal, Bear, Dinosaur } from '../animals.fixture.js'

const Animals = fromClasses({ Bear, Dinosaur }, { base: Animal })
declare const animals: Animal[]

const plain = renderer(Animals).to<string>({
  Bear: (_bear, { render }) => animals.map(render).join(),
  Dinosaur: (dinosaur) => dinosaur.teeth.toFixed(),
})
expectTypeOf(animals.map(plain)).toEqualTypeOf<string[]>()

const themed = renderer(Animals).to<string, { gap: string }>({
  Bear: (bear, { render, context }) => render(bear) + render(bear, { gap: context.gap }),
  // @ts-ignore
  Dinosaur: (_dinosaur, { render }) => animals.map(render).join(),
})
expectTypeOf(themed.extend({ Bear: (_bear, { next }) => next().trim() })).toEqualTypeOf(themed)

// @ts-ignore
renderer(Animals).to<string>({ Bear: () => '' })
// @ts-ignore
renderer(Animals).to<string>({ Bear: () => '', Dinosaur: () => '', Fish: () => '' })
// @ts-ignore
plain.extend({ Fish: () => '' })
// @ts-ignore
plain.extend({ Bear: () => 1 })
// @ts-ignore
themed(new Bear())
// @ts-ignore
plain(1)

renderer(Animals).to<string>({ Bear: () => '', [_]: (animal) => animal.name })
plain.extend({ [_]: (animal) => expectTypeOf(animal).toEqualTypeOf<Animal | Bear | Dinosaur>() && '' })

// A renderer passes for one that has fewer tags, or takes fewer values.
export const fewer: Renderer<{ Bear: Bear }, Animal, string, []> = plain
export const narrower: Renderer<{ Bear: Bear; Dinosaur: Dinosaur }, Dinosaur, string, []> = plain

// Generic code can make and extend renderers, and `any` stands for all variants.
type Texts<Variants> = { [Name in keyof Variants]: (value: Variants[Name]) => string }
export function make<Variants>(adapter: Adapter<Variants>, texts: Texts<Variants>): void {
  renderer(adapter).to<string>(texts).extend(texts)
}
// biome-ignore lint/suspicious/noExplicitAny: users write it
export const renamed = (any: Renderer<any, any, string, []>) => any.extend({ Bear: (bear) => bear.name })
