import { fromClasses, renderer, untagged } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { _, union } from 'match2'
import { Animal, Bear, Dinosaur } from '../animals.fixture.js'

type Text = { text: string }
type Paragraph = { type: 'p'; children: Doc[] }
type Link = { type: 'link'; url: string }
type Doc = Text | Paragraph | Link

const docs = renderer<Doc>().by('type')
const tagged = { p: () => '', link: () => '' }

const plain = docs.to<string>({ ...tagged, [untagged]: (leaf) => expectTypeOf(leaf).toEqualTypeOf<Text>() && '' })
plain.extend({ [untagged]: (leaf, { next }) => expectTypeOf(leaf).toEqualTypeOf<Text>() && next() })
docs.to<string>({ [untagged]: ({ text }) => text, [_]: () => '' })

// @ts-ignore
docs.to<string>({ p: () => '', [untagged]: ({ text }) => text })
// @ts-ignore
docs.to<string>(tagged)
// @ts-ignore
docs.to<string>({ ...tagged, [untagged]: undefined })

// A tag that may be absent, and values that are absent themselves

renderer<Link | { type: null } | null | undefined>()
  .by('type')
  .to<unknown>({
    link: String,
    [untagged]: (node) => expectTypeOf(node).toEqualTypeOf<{ type: null } | null | undefined>(),
  })
renderer<Link | { type?: 'text'; text: string }>()
  .by('type')
  .to<unknown>({ link: String, text: String, [untagged]: ({ type }) => expectTypeOf(type).toEqualTypeOf<undefined>() })
renderer<{ meta: { kind: 'a' } } | Text>()
  .by(['meta', 'kind'])
  .to<string>({ a: () => '', [untagged]: ({ text }) => text })

// It gets what the base type adds, and is no default for other tags.

renderer<Link, Link | Text>()
  .by('type')
  .to<string>({ link: () => '', [untagged]: ({ text }) => text })
const wide = renderer<Text | { type: string }>().by('type')
// @ts-ignore
wide.to<string>({ [untagged]: () => '' })
const odd = renderer<Link | Text | { type: Date }>().by('type')
// @ts-ignore
odd.to<string>({ link: () => '', [untagged]: () => '' })

// By a union, which knows a missing tag from one that it lacks

const Blocks = union<Paragraph | Link>().by('type').of('p', 'link')
const blocks = renderer<Doc>().by(Blocks)
blocks.to<string>({ ...tagged, [untagged]: (leaf) => expectTypeOf(leaf).toEqualTypeOf<Text>() && '' })
// @ts-ignore
blocks.to<string>(tagged)
const more = renderer<Doc | { type: 'image' }>().by(Blocks)
// @ts-ignore
more.to<string>({ ...tagged, [untagged]: () => '' })

// By classes

const Animals = fromClasses({ Bear, Dinosaur }, { base: Animal })
const zoo = renderer<Dinosaur | Text>().by(Animals)
zoo.to<unknown>({ Dinosaur: String, [untagged]: (leaf) => expectTypeOf(leaf).toEqualTypeOf<Text>() })
// @ts-ignore
zoo.to<string>({ Dinosaur: String })
renderer<Dinosaur | null>()
  .by(Animals)
  .to<unknown>({ Dinosaur: String, [untagged]: (none) => expectTypeOf(none).toEqualTypeOf<null>() })
renderer(Animals)
  .to<string>({ [_]: () => '' })
  .extend({ [untagged]: (animal) => expectTypeOf(animal).toEqualTypeOf<Animal | Bear | Dinosaur>() && '' })
