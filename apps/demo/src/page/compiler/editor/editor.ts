import { acceptCompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands'
import { typescriptLanguage } from '@codemirror/lang-javascript'
import { bracketMatching, HighlightStyle, indentService, syntaxHighlighting } from '@codemirror/language'
import { forceLinting, nextDiagnostic } from '@codemirror/lint'
import { EditorState, type TransactionSpec } from '@codemirror/state'
import { EditorView, keymap, lineNumbers } from '@codemirror/view'
import type { Span } from '../checker/problem.js'
import { startChecker } from '../checker/start-checker.js'
import { draftOf, keepDraft } from '../drafts.js'
import type { Report } from '../report.js'
import type { StartingPoint } from '../starting-points.js'
import { ADDITION, additions } from './additions.js'
import { checking } from './checking.js'
import { COLOURS } from './colours.js'
import { completing } from './completing.js'
import { describing } from './describing.js'
import { styledRoot, typingOver } from './policy.js'

export interface Editor {
  /** Each starting point keeps its edits while another is shown. */
  show(start: StartingPoint): void
  addVariant(): void
  reset(): void
  select(span: Span): void
  /** Puts the caret at a point of the window, or else where the next case would be typed. */
  focus(point?: { x: number; y: number }): void
}

/** A line after a step starts under that step. The language's own rule puts it under the start of the statement. */
const CHAIN_INDENT = indentService.of((context, at) => /^( *)\..*\)$/.exec(context.lineAt(at, -1).text)?.[1]?.length)

/** A text that is longer than any starting point scrolls inside the editor, so that the verdict stays in view. */
const LONG_TEXT = EditorView.editorAttributes.compute(['doc'], ({ doc }) => ({
  class: doc.lines > 20 || doc.length > 1000 ? 'long' : '',
}))

const EDITING = [
  typescriptLanguage,
  syntaxHighlighting(HighlightStyle.define(COLOURS)),
  lineNumbers(),
  history(),
  additions,
  typingOver,
  CHAIN_INDENT,
  LONG_TEXT,
  closeBrackets(),
  bracketMatching(),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': 'Your code' }),
  // Tab does not indent, so it leaves the editor as it leaves any other control.
  keymap.of([
    { key: 'Tab', run: acceptCompletion },
    { key: 'F8', run: nextDiagnostic },
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...historyKeymap,
  ]),
]

export function openEditor(host: HTMLElement, first: StartingPoint, report: (report: Partial<Report>) => void): Editor {
  const checker = startChecker(() => report({ status: 'unavailable' }))
  const extensions = [EDITING, checking(checker, report), completing(checker), describing(checker)]
  const stateOf = (start: StartingPoint): EditorState =>
    EditorState.create({
      doc: draftOf(start) ?? start.code,
      extensions: [
        extensions,
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && keepDraft(start, state.doc.toString())),
      ],
    })
  const setAside = new Map<StartingPoint, EditorState>()
  let shown = first
  let lastAddition = Promise.resolve()
  const view = new EditorView({ state: stateOf(shown), parent: styledRoot(host) })
  forceLinting(view)

  function edit(spec: TransactionSpec): void {
    view.dispatch(spec, { annotations: isolateHistory.of('full') })
    forceLinting(view)
  }

  async function addVariant(): Promise<void> {
    const { doc } = view.state
    const addition = await checker
      .addVariant(doc.toString(), shown.variants)
      .catch(() => ({ refusal: 'The compiler gave up on this code' }))
    const refuse = (reason: string): void => report({ notice: `${reason}, so no variant was added.` })
    if (view.state.doc !== doc) refuse('The code changed while the compiler was reading it')
    else if ('refusal' in addition) refuse(addition.refusal)
    else {
      const { changes } = addition
      edit({ changes, userEvent: ADDITION, effects: EditorView.scrollIntoView(changes[0]?.from ?? 0) })
    }
  }

  function select({ from, to }: Span): void {
    // The text may have shrunk since the check that gave the span.
    const { length } = view.state.doc
    view.focus()
    view.dispatch({ selection: { anchor: Math.min(from, length), head: Math.min(to, length) }, scrollIntoView: true })
  }

  return {
    select,
    show(start) {
      if (start === shown) return
      setAside.set(shown, view.state)
      shown = start
      view.setState(setAside.get(start) ?? stateOf(start))
      report({ status: 'checking', problems: [], notice: undefined })
      forceLinting(view)
    },
    addVariant() {
      // A second press must read the text that the first has written.
      lastAddition = lastAddition.then(addVariant)
    },
    reset: () => edit({ changes: { from: 0, to: view.state.doc.length, insert: shown.code } }),
    focus(point) {
      const { doc } = view.state
      const at = point ? view.posAtCoords(point, false) : doc.line(Math.max(doc.lines - 1, 1)).to
      select({ from: at, to: at })
    },
  }
}
