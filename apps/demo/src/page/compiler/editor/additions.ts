import { type Range, StateField } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view'

export const ADDITION = 'add-variant'

const MARK = Decoration.mark({ class: 'added' })

/** Marks what the button wrote until the next edit, so that the visitor sees the cause of the new gaps. */
export const additions = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, transaction) {
    if (!transaction.isUserEvent(ADDITION)) return transaction.docChanged ? Decoration.none : before
    const marks: Range<Decoration>[] = []
    transaction.changes.iterChangedRanges((_oldFrom, _oldTo, from, to) => marks.push(MARK.range(from, to)))
    return Decoration.set(marks)
  },
  provide: (field) => EditorView.decorations.from(field),
})
