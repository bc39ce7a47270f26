import type MagicString from 'magic-string'
import type { Node, Span } from 'oxc-parser'
import type { Code } from '../lowering/code.js'

/** A node that is kept, and the text that goes before it. */
interface Piece extends Span {
  readonly lead: string
}

function piecesOf(code: Code): { pieces: Piece[]; tail: string } {
  const pieces: Piece[] = []
  let lead = ''
  const visit = (part: Code): void => {
    if (typeof part === 'string') lead += part
    else if (Array.isArray(part)) part.forEach(visit)
    else {
      const { start, end } = part as Node
      pieces.push({ start, end, lead })
      lead = ''
    }
  }
  visit(code)
  return { pieces, tail: lead }
}

/** Joins the spans that already follow one another, which magic-string refuses to move there. */
function merged(spans: readonly Span[]): Span[] {
  const runs: Span[] = []
  for (const { start, end } of spans) {
    const last = runs.at(-1)
    if (last?.end === start) last.end = end
    else runs.push({ start, end })
  }
  return runs
}

/**
 * Replaces a chain with its code. A chain must be replaced before those inside it.
 *
 * Kept nodes are moved, so that they keep their mappings and the edits inside them. New text overwrites the chain's own
 * punctuation just before a node, and travels with it. Nested chains thus never edit the same character.
 */
export function splice(source: MagicString, chain: Span, code: Code): void {
  const { pieces, tail } = piecesOf(code)
  pieces.push({ start: chain.end, end: chain.end, lead: tail })

  // The first character stays first, so that the rest has something to follow.
  const anchor = { start: chain.start, end: chain.start + 1 }
  source.update(anchor.start, anchor.end, '')
  const spans = new Map<Piece, Span>()
  let from = anchor.end
  for (const piece of pieces.toSorted((a, b) => a.start - b.start)) {
    if (from < piece.start - 1) source.update(from, piece.start - 1, '')
    source.update(piece.start - 1, piece.start, piece.lead)
    spans.set(piece, { start: from, end: piece.end })
    from = piece.end
  }

  const spanOf = (piece: Piece): Span => spans.get(piece) as Span
  merged([anchor, ...pieces.map(spanOf)]).reduce((before, span) => {
    source.move(span.start, span.end, before.end, 'left')
    return span
  })
}
