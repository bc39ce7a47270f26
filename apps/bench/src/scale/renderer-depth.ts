// Prints how many levels a renderer descends before the stack overflows, in a process that has optimised nothing yet.
import { fromClasses, renderer } from '@match2/adapters'

class Group {
  readonly children: Group[] = [this]
}

let depth = 0
let render = renderer(fromClasses({ Group })).to<string>({
  Group: ({ children }, { render }) => {
    depth++
    return children.map((child) => render(child)).join()
  },
})
if (process.argv[2] === 'extended') render = render.extend({ Group: (_group, { next }) => next() })

try {
  render(new Group())
} catch (error) {
  if (!(error instanceof RangeError)) throw error
}
console.log(depth)
