import { family, fromClasses } from '@match2/adapters'
import { expectTypeOf } from 'expect-type'
import { _, matcher, partition, untagged } from 'match2'

const zero = () => 0

interface Item {
  width(): number
}
declare class Word implements Item {
  text: string
  width(): number
}
declare class Group<Child = Item> implements Item {
  children: Child[]
  width(): number
}
declare class Stranger {
  text: string
}

const Items = fromClasses<Item>().of({ Word, Group })
const items = matcher<Item>()
  .by(Items)
  .with('Word', (word) => expectTypeOf(word).toEqualTypeOf<Word>())
// @ts-ignore
items.exhaustive()
items.with('Group', zero).exhaustive()
items.with('Group', zero).with(_, zero).exhaustive()
items.with('Group', zero).with(untagged, (other) => expectTypeOf(other).toEqualTypeOf<Item>())
items.with(family(Items, Group), zero).exhaustive()
partition(Items, [] as Item[])

// @ts-ignore
fromClasses<Item>().of({ Word, Stranger })
// @ts-ignore
fromClasses<Item>().of({ Leaf: [Word, Stranger] })
// @ts-ignore
matcher<Item | Date>().by(Items).with(['Word', 'Group'], zero).exhaustive()
