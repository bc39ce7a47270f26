import { type Diagnostic, linter } from '@codemirror/lint'
import { type Extension, StateEffect, StateField } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view'
import { noteOf, type Problem } from '../checker/problem.js'
import type { RemoteChecker } from '../checker/start-checker.js'
import type { Report } from '../report.js'

const showNotes = StateEffect.define<readonly Problem[]>()

/** Our own errors are written under their lines, since a finger and a keyboard cannot hover. */
const notes = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { effects, changes, newDoc }) {
    const problems = effects.find((effect): effect is StateEffect<readonly Problem[]> => effect.is(showNotes))?.value
    if (!problems) return before.map(changes)
    return Decoration.set(
      problems.flatMap(({ from, summary }) =>
        summary
          ? Decoration.line({ attributes: { 'data-note': noteOf(summary) } }).range(newDoc.lineAt(from).from)
          : [],
      ),
      true,
    )
  },
  provide: (field) => EditorView.decorations.from(field),
})

/** Checks the text whenever the typing pauses. */
export function checking(checker: RemoteChecker, report: (report: Partial<Report>) => void): Extension {
  async function check(view: EditorView): Promise<Diagnostic[]> {
    const { doc } = view.state
    const outcome = await checker.problems(doc.toString()).then(
      (problems) => ({ problems, failure: undefined }),
      (error) => ({ problems: [], failure: `The compiler gave up on this code. ${error}` }),
    )
    if (view.state.doc !== doc) return []
    view.dispatch({ effects: showNotes.of(outcome.problems) })
    report({ ...outcome, status: 'checked' })
    return outcome.problems.map(({ from, to, message }) => ({ from, to, message, severity: 'error' }))
  }

  return [
    notes,
    linter(check, { delay: 300 }),
    EditorView.updateListener.of(({ docChanged }) => docChanged && report({ status: 'checking', notice: undefined })),
  ]
}
