// The DOM's and Node's classes. These need the compiler's `dom` library, and Node's types.
import { Duplex, PassThrough, Writable } from 'node:stream'
import { family, fromClasses } from '@match2/adapters'
import { _, matcher } from 'match2'

const zero = () => 0

class NotFound extends Error {}
class Opened extends Event {}
class Panel extends HTMLElement {}
const Own = fromClasses({ NotFound, Opened, Panel })

// @ts-ignore
matcher<NodeJS.ErrnoException>().by(Own).with('NotFound', zero).exhaustive()
// @ts-ignore
matcher<DOMException>().by(Own).with('NotFound', zero).exhaustive()
// @ts-ignore
matcher<Event>().by(Own).with('Opened', zero).exhaustive()
// @ts-ignore
matcher<HTMLElement>().by(Own).with('Panel', zero).exhaustive()
// @ts-ignore
matcher<HTMLElement>().by(fromClasses({ Panel, Element })).with('Panel', zero).exhaustive()

matcher<Panel>().by(Own).with('Panel', zero).exhaustive()
matcher<MouseEvent>().by(fromClasses({ Opened, MouseEvent })).with('MouseEvent', zero).exhaustive()
matcher<HTMLButtonElement>().by(fromClasses({ HTMLElement })).with('HTMLElement', zero).exhaustive()

// `CSSStyleValue` has no more than every object has. That does not make an empty class its subclass.
class Builder {}
interface Building extends Builder {
  build(): string
}
matcher<Building>().by(fromClasses({ Builder })).with('Builder', zero).exhaustive()

// Where the types guess wrongly, the case that mends the match is allowed.
matcher<HTMLElement>().by(fromClasses({ HTMLSpanElement })).with('HTMLSpanElement', zero).with(_, zero)
matcher<Text | Comment>().by(fromClasses({ Comment })).with('Comment', zero).with(_, zero)
matcher<FocusEvent | MouseEvent>().by(fromClasses({ FocusEvent })).with('FocusEvent', zero).with(_, zero)

const bytes = matcher<Uint8Array<ArrayBuffer>>().by(fromClasses({ Uint8Array, Buffer })).with('Uint8Array', zero)
// @ts-ignore
bytes.exhaustive()

const Streams = fromClasses({ Writable, Duplex, PassThrough })
matcher<Writable>().by(Streams).with(family(Streams, Writable), zero).exhaustive()
