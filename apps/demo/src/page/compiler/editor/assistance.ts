import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete'
import type { Extension } from '@codemirror/state'
import { type EditorView, hoverTooltip, type Tooltip } from '@codemirror/view'
import type { RemoteChecker } from '../checker/start-checker.js'

/** Completes tags and names, and shows the type of what is under the pointer. */
export function assistance(checker: RemoteChecker): Extension {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    if (!context.explicit && !context.matchBefore(/[\w$.'"]/)) return null
    const found = await checker.completions(context.state.doc.toString(), context.pos)
    return found ? { ...found, validFor: /^[\w$]*$/ } : null
  }

  async function describe({ state }: EditorView, at: number): Promise<Tooltip | null> {
    const found = await checker.describe(state.doc.toString(), at)
    if (!found) return null
    const dom = document.createElement('div')
    dom.className = 'description'
    dom.textContent = found.type
    return { pos: found.from, end: found.to, create: () => ({ dom }) }
  }

  return [autocompletion({ override: [complete], icons: false }), hoverTooltip(describe, { hideOnChange: true })]
}
