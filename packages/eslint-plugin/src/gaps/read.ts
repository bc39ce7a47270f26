import type ts from 'typescript'
import type { Node } from '../syntax/nodes.js'
import type { Services } from '../types/services.js'
import { ANY, type Box, grouped, type Tag, UNLISTED } from './boxes.js'

// The compiler is imported for its types alone. The numbers behind `TypeFlags` differ between versions, so types are told
// apart by their fields.

/** An enum member or a unique symbol. */
export interface Declared {
  readonly symbol: ts.Symbol
  /** The name of the enum or class that it is a member of. */
  readonly owner: ts.Identifier | undefined
}

/** What a match leaves open. */
export interface Gaps {
  readonly boxes: readonly Box[]
  /** Each value's tags, in the compiler's order. */
  readonly all: Box
  /** For several keys of one value, the combinations that its type allows. Otherwise there are none. */
  readonly allowed: readonly Box[]
  /** For each value, the declarations that its tags are written by: enum members and unique symbols. */
  readonly declared: readonly ReadonlyMap<Tag, Declared>[]
  /** `matchN` has no `.either`, even for two values. */
  readonly hasEither: boolean
}

/** Reads the phantom property `'~gaps'` of an unfinished match. Any other type has no gaps. */
export function readGaps(services: Services, match: Node): Gaps | undefined {
  const { checker } = services
  const node = services.nodeOf(match)
  const chain = node && checker.getTypeAtLocation(node)
  const membersOf = (type: ts.Type | undefined): readonly ts.Type[] => (type ? services.membersOf(type) : [])
  function property(owner: ts.Type | undefined, name: string): ts.Type | undefined {
    const symbol = owner && checker.getNonNullableType(owner).getProperty(name)
    return symbol && checker.getTypeOfSymbol(symbol)
  }
  function tuples(name: string): (readonly ts.Type[])[][] {
    return membersOf(property(phantom, name))
      .filter((type): type is ts.TupleTypeReference => checker.isTupleType(type))
      .map((tuple) => checker.getTypeArguments(tuple).map(membersOf))
  }
  function tagsOf(types: readonly ts.Type[], place: number): Tag[] {
    // Where no object has a `_tag`, a case may not name their tag `undefined`.
    const isUntagged = names[place]?.some((type) => type.getProperty('untagged'))
    // Before 0.4.0, no case can name `untagged`.
    const isNameless = (tag: Tag): boolean =>
      (tag === undefined && !!isUntagged) || (tag === UNLISTED && !property(phantom, 'untagged'))
    return types.map((type) => tagOf(checker, type)).map((tag) => (isNameless(tag) ? ANY : tag))
  }

  const phantom = property(chain, '~gaps')
  // After another mistake, such as a misspelled tag or a forgotten `.by`, the gaps are false and the compiler is right.
  const error = property(property(property(chain, 'exhaustive'), '~error'), '0')
  if (!phantom || fieldsOf(error).value !== 'Cases are missing') return undefined

  const [names = []] = tuples('names')
  const boxes = tuples('boxes').map((box) => box.map(tagsOf))
  const [tags = []] = tuples('tags')
  // A value that the compiler could not type, such as the result of a framework's macro, has gaps that no case fills.
  if (boxes.length === 0 || tags.flat().some(isErrorType)) return undefined
  // A box may hold a tag that `tags` has lost: `'a' | string` is `string`.
  const all = tags.map((types, place) => [
    ...new Set([...tagsOf(types, place), ...boxes.flatMap((box) => box[place] ?? [])]),
  ])
  const declared = names.map(
    (types) =>
      new Map(types.flatMap((type) => declarationOf(services, type).map((each) => [tagOf(checker, type), each]))),
  )
  const allowed = tuples('allowed').map((box) => box.map(tagsOf))
  return { boxes: grouped(boxes, all), all, allowed, declared, hasEither: property(chain, 'either') !== undefined }
}

/** The name of the enum or class that a symbol is a member of. */
export function ownerOf(services: Services, symbol: ts.Symbol | undefined): ts.Identifier | undefined {
  const [declaration] = symbol ? services.declarationsOf(symbol) : []
  return (declaration?.parent as { name?: ts.Identifier } | undefined)?.name
}

const MARKERS = new Map<Tag, Tag>([
  ['~unlisted', UNLISTED],
  ['~unnamed', ANY],
])

const KEYWORDS = new Map<string, Tag>([true, false, null, undefined].map((tag) => [String(tag), tag]))

/** What only a literal, a unique symbol or a keyword's type has. */
interface Fields {
  readonly value?: string | number | bigint | boolean | ts.PseudoBigInt
  readonly escapedName?: unknown
  readonly intrinsicName?: string
}

function fieldsOf(type: ts.Type | undefined): Fields {
  return (type ?? {}) as Fields
}

function tagOf(checker: ts.TypeChecker, type: ts.Type): Tag {
  const { value, escapedName } = fieldsOf(type)
  if (value && typeof value === 'object') return BigInt(value.base10Value) * (value.negative ? -1n : 1n)
  if (value != null) return MARKERS.get(value) ?? value
  if (escapedName) return type
  const text = checker.typeToString(type)
  return KEYWORDS.has(text) ? KEYWORDS.get(text) : ANY
}

/** An enum of one member is the same type as that member, and may go by either symbol. */
function declarationOf(services: Services, type: ts.Type): Declared[] {
  const { value, escapedName } = fieldsOf(type)
  const own = value != null || escapedName ? type.getSymbol() : undefined
  if (!own) return []
  const [symbol = own] = services.exportsOf(own)
  return [{ symbol, owner: ownerOf(services, symbol) }]
}

/** TypeScript 5.4 turns it into a plain `any` on the way, which no tag is otherwise. */
function isErrorType(type: ts.Type): boolean {
  return /^(error|any)$/.test(fieldsOf(type).intrinsicName ?? '')
}
