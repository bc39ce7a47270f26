import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  closeCompletion,
  insertCompletionText,
  selectedCompletion,
} from '@codemirror/autocomplete'
import { type Extension, Prec } from '@codemirror/state'
import { type EditorView, keymap } from '@codemirror/view'
import type { RemoteChecker } from '../checker/start-checker.js'

/**
 * Completes tags, members and names. An open list takes the Enter key, and a line may well end in a name, a number or
 * a closing quote. So a list opens unasked only inside a string and after a dot.
 */
export function completing(checker: RemoteChecker): Extension {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { explicit, pos, state } = context
    const isAfterDot = context.matchBefore(/\.[\w$]*/) !== null
    if (!explicit && !isAfterDot && !context.tokenBefore(['String'])) return null
    const found = await checker.completions(state.doc.toString(), pos)
    if (!found) return null
    const { from, to, kind } = found
    if (!explicit && kind !== 'string' && !(kind === 'member' && isAfterDot)) return null

    // A member that is being typed in front of a word is not meant to replace it.
    const rest = explicit || kind === 'string' ? to - pos : 0
    const apply = (view: EditorView, { label }: Completion, start: number, caret: number): void =>
      view.dispatch(insertCompletionText(view.state, label, start, caret + rest), { userEvent: 'input.complete' })
    const options = found.options.map(
      ({ label, sortText, gap }): Completion => ({
        label,
        sortText,
        type: kind,
        apply,
        ...(gap && { detail: `missing: ${gap}`, boost: 1 }),
      }),
    )
    // Whoever asks inside a whole tag wants another, which need not start as this one does.
    const isSwap = explicit && kind === 'string' && options.some(({ label }) => label === state.sliceDoc(from, to))
    return isSwap ? { from, options, filter: false } : { from, options, validFor: /^[\w$]*$/ }
  }

  return [
    Prec.highest(keymap.of([{ key: 'Enter', run: closeIfTypedOut }])),
    autocompletion({ override: [complete], icons: false }),
  ]
}

/** After `state.url` there is nothing left to complete, so Enter goes on to start a new line. */
function closeIfTypedOut(view: EditorView): boolean {
  const { state } = view
  const chosen = selectedCompletion(state)
  const word = state.wordAt(state.selection.main.head)
  if (chosen && chosen.type !== 'string' && word && state.sliceDoc(word.from, word.to) === chosen.label) {
    closeCompletion(view)
  }
  return false
}
