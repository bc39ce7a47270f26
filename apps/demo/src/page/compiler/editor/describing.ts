import type { Extension } from '@codemirror/state'
import { type EditorView, hoverTooltip, type Tooltip } from '@codemirror/view'
import type { RemoteChecker } from '../checker/start-checker.js'

/** Shows the type of what is under the pointer. */
export function describing(checker: RemoteChecker): Extension {
  async function describe({ state }: EditorView, at: number): Promise<Tooltip | null> {
    const found = await checker.describe(state.doc.toString(), at)
    if (!found) return null
    const dom = document.createElement('div')
    dom.className = 'description'
    dom.textContent = found.type
    return { pos: found.from, end: found.to, create: () => ({ dom }) }
  }

  return hoverTooltip(describe, { hideOnChange: true })
}
