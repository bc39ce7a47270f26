import { quoted } from '../edits/style.js'
import { ANY, type Box, type Tag, UNLISTED } from '../gaps/boxes.js'
import type { Gaps } from '../gaps/read.js'
import type { Namer } from './namer.js'

/** For each value, the code of each tag in some boxes. It is `undefined` for a tag that the file cannot name. */
export function spellingsOf(
  boxes: readonly Box[],
  gaps: Gaps,
  namer: Namer,
  quote: string,
): Map<Tag, string | undefined>[] {
  const access = (key: string): string =>
    /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key) ? `.${key}` : `[${quoted(key, quote)}]`

  return gaps.declared.map((declared, place) => {
    function spell(tag: Tag): string | undefined {
      const symbol = declared.get(tag)
      const path =
        tag === ANY || tag === UNLISTED
          ? namer.ofLibrary(tag === ANY ? '_' : 'untagged')
          : symbol && namer.declared(symbol)
      if (path) return path[0] + path.slice(1).map(access).join('')
      // A number passes for a member of an enum, and a string does not.
      if (symbol && typeof tag !== 'number') return undefined
      return typeof tag === 'string' ? quoted(tag, quote) : typeof tag === 'bigint' ? `${tag}n` : String(tag)
    }
    const tags = new Set(boxes.flatMap((box) => box[place] ?? []))
    return new Map([...tags].map((tag) => [tag, spell(tag)]))
  })
}
