import { fromClasses, renderer } from '@match2/adapters'

class Word {
  constructor(readonly text: string) {}
}
class Group {
  constructor(readonly children: (Word | Group)[]) {}
}

const plain = renderer(fromClasses({ Word, Group })).to<string, { gap: string }>({
  Word: ({ text }) => text,
  Group: ({ children }, { render, context }) => children.map((child) => render(child)).join(context.gap),
})

const tree = new Group([new Word('a'), new Group([new Word('b'), new Word('c')])])

plain(tree, { gap: '-' }) // => 'a-b-c'

// Next block
const loud = plain.extend({ Word: (_word, { next }) => next().toUpperCase() })

loud(tree, { gap: ' ' }) // => 'A B C'
plain(tree, { gap: ' ' }) // => 'a b c'

// Next block
const cycle = new Group([])
cycle.children.push(cycle)

plain(cycle, { gap: '' }) // throws RangeError
