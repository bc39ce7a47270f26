import type ts from 'typescript'
import { ANY, type Box, grouped, type Tag, UNLISTED } from './boxes.js'

// The compiler is imported for its types alone: oxlint's users may have TypeScript 7, which has no such API. The
// numbers behind `TypeFlags` differ between versions, so types are told apart by their methods.

/** What a match leaves open. */
export interface Gaps {
  readonly boxes: readonly Box[]
  /** Each value's tags, in the compiler's order. */
  readonly all: Box
  /** For several keys of one value, the combinations that its type allows. Otherwise there are none. */
  readonly allowed: readonly Box[]
  /** For each value, the declarations that its tags are written by: enum members and unique symbols. */
  readonly declared: readonly ReadonlyMap<Tag, ts.Symbol>[]
  /** `matchN` has no `.either`, even for two values. */
  readonly hasEither: boolean
}

/** Reads the phantom property `'~gaps'` of an unfinished match. Any other type has no gaps. */
export function readGaps(checker: ts.TypeChecker, chain: ts.Type): Gaps | undefined {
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
  if (!phantom || !error?.isStringLiteral() || error.value !== 'Cases are missing') return undefined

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
    (types) => new Map(types.flatMap((type) => declarationOf(type).map((symbol) => [tagOf(checker, type), symbol]))),
  )
  const allowed = tuples('allowed').map((box) => box.map(tagsOf))
  return { boxes: grouped(boxes, all), all, allowed, declared, hasEither: property(chain, 'either') !== undefined }
}

/** The name of the enum or class that a symbol is a member of. */
export function ownerOf(symbol: ts.Symbol | undefined): ts.Identifier | undefined {
  return (symbol?.valueDeclaration?.parent as { name?: ts.Identifier } | undefined)?.name
}

const MARKERS = new Map<Tag, Tag>([
  ['~unlisted', UNLISTED],
  ['~unnamed', ANY],
])

const KEYWORDS = new Map<string, Tag>([true, false, null, undefined].map((tag) => [String(tag), tag]))

function tagOf(checker: ts.TypeChecker, type: ts.Type): Tag {
  if (type.isLiteral()) {
    const { value } = type
    if (typeof value === 'object') return BigInt(value.base10Value) * (value.negative ? -1n : 1n)
    return MARKERS.get(value) ?? value
  }
  if (isUniqueSymbol(type)) return type
  const text = checker.typeToString(type)
  return KEYWORDS.has(text) ? KEYWORDS.get(text) : ANY
}

/** An enum of one member is the same type as that member, and may go by either symbol. */
function declarationOf(type: ts.Type): ts.Symbol[] {
  const symbol = type.isLiteral() || isUniqueSymbol(type) ? type.getSymbol() : undefined
  if (!symbol) return []
  return [symbol.exports?.values().next().value ?? symbol]
}

/** TypeScript 5.4 turns it into a plain `any` on the way, which no tag is otherwise. */
function isErrorType(type: ts.Type): boolean {
  return 'intrinsicName' in type && (type.intrinsicName === 'error' || type.intrinsicName === 'any')
}

function isUniqueSymbol(type: ts.Type): boolean {
  return 'escapedName' in type
}

function membersOf(type: ts.Type | undefined): readonly ts.Type[] {
  return type?.isUnion() ? type.types : type ? [type] : []
}
