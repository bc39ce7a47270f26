import { fromClasses, type Renderer, renderer, type Tools } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { _ } from 'match2'
import { Bear, Dinosaur } from '../animals.fixture.js'

type Name = { type: 'Name'; name: string }
type Not = { type: 'Not'; of: Formula }
type All = { type: 'All'; of: Formula[] }
type Formula = Name | Not | All

const formulas = renderer<Formula>().by('type')
const show = formulas.to<string>({ [_]: () => '' })
const deep = formulas.to<string, number>({ [_]: () => '' })
declare const flag: boolean

// A list of tags

const shared = show.extend(['Not', 'All'], (node, { next }) => expectTypeOf(node).toEqualTypeOf<Not | All>() && next())
expectTypeOf(shared).toEqualTypeOf(show)
deep.extend(['Not'], ({ of }, { render, context }) => render(of, context + 1))
renderer(fromClasses({ Bear, Dinosaur }))
  .to<number>({ [_]: () => 0 })
  .extend(['Dinosaur'], ({ teeth }) => teeth)

// @ts-ignore
show.extend(['Or'], () => '')
// @ts-ignore
show.extend(['Name', 'Not'], (node) => node.name)
// @ts-ignore
show.extend(['Name', 'Not'], (node: Name) => node.name)
// @ts-ignore
show.extend(['Name'], () => 1)

// The table is the last overload, which is the one that `Parameters` sees.
export const theme: Parameters<typeof show.extend>[0] = { Name: ({ name }) => name }

// The list does not keep a renderer from passing for one with other variants.
// biome-ignore lint/suspicious/noExplicitAny: users write it
type ByAnySource<Node> = Renderer<Node, Name, string, [], any>
declare const ofFormulas: ByAnySource<Formula>
export const ofNames: ByAnySource<Name> = ofFormulas

// An entry that may be left out

show.extend({ Name: flag ? ({ name }) => name : undefined, [_]: undefined })
formulas.to<string>({ Name: flag ? ({ name }) => name : undefined, [_]: () => '' })
// @ts-ignore
formulas.to<string>({ Name: flag ? () => '' : undefined, Not: () => '', All: () => '' })

// Tools

const all = ({ of }: All, { render }: Tools<Formula, string>) => of.map(render).join()
const not = ({ of }: Not, { render, context }: Tools<Formula, string, number>) => render(of, context + 1)
show.extend({ All: all })
deep.extend({ Not: not }).extend(['Not'], not)
show.extend({ All: (_all, tools) => expectTypeOf(tools).toEqualTypeOf<Tools<Formula, string>>() && '' })
deep.extend({ All: (_all, tools) => expectTypeOf(tools).toEqualTypeOf<Tools<Formula, string, number>>() && '' })

// @ts-ignore
show.extend({ Not: not })
// Here `map` would pass its index for the context.
// @ts-ignore
deep.extend({ All: all })

// biome-ignore lint/suspicious/noExplicitAny: users write it
export const loose = ({ of }: Not, { render }: Tools<Formula, string, any>) => render(of, 1)

export function make<Result, Context>(fallback: () => Result) {
  const inside = ({ of }: Not, { render }: Tools<Formula, Result, Context>) => render(of)
  return formulas.to<Result, Context>({ Not: inside, [_]: fallback })
}

// Entries under computed keys

declare const kind: Formula['type']
declare const kinds: Formula['type'][]
show.extend({ [kind]: () => '' })
show.extend({ [kind]: (node: Formula, { next }: Tools<Formula, string>) => node.type + next() })
show.extend({ [kind]: () => '', Name: ({ name }) => name })
show.extend(Object.fromEntries(kinds.map((each) => [each, () => each])))
show.extend({} as Record<string, (node: Formula) => string>)
show.extend({} as Partial<Record<Formula['type'], (node: Formula) => string>>)
// @ts-ignore
show.extend({ [kind]: () => null })
// @ts-ignore
show.extend({} as Record<string, () => null>)
// @ts-ignore
show.extend(Object.fromEntries(kinds.map((each) => [each, () => null])))
// @ts-ignore
show.extend({ [kind]: (node: Not) => node.type })
const pets = renderer(fromClasses({ Bear, Dinosaur })).to<number>({ [_]: () => 0 })
// @ts-ignore
pets.extend({ [String(kind)]: () => '' })

// A variable's further keys

type Or = { type: 'Or'; sides: Formula[] }
const wider = { Name: ({ name }: Name) => name, Or: ({ sides }: Or) => sides.join() }
const open = renderer<Formula, { type: string }>()
  .by('type')
  .to<string>({ [_]: () => '' })
show.extend(wider)
// @ts-ignore
open.extend(wider)
const harmless = { Name: wider.Name, Or: ({ type }: { type: string }) => type }
open.extend(harmless)
const zoo = { Bear: () => 1, Fish: () => 2 }
// @ts-ignore
pets.extend(zoo)
// @ts-ignore
open.extend({ Nmae: () => '' })

interface Theme {
  Name: (node: Name) => string
}
export const themed = <Given extends Theme>(plain: Theme, given: Given) => show.extend(plain).extend(given)

class Visitor {
  Name({ name }: Name) {
    return name
  }
}
// @ts-ignore
show.extend(new Visitor())

// A generic call that makes the table gets the handlers' types from `extend`.
declare function defineTheme<Table extends Parameters<typeof show.extend>[0]>(table: Table): Table
show.extend(Object.freeze({ Name: ({ name }) => name }))
show.extend(defineTheme({ Name: ({ name }) => name }))
// @ts-ignore
show.extend(Object.freeze({ Name: ({ name }) => name.length }))
