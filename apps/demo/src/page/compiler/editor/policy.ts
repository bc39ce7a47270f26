import { EditorView } from '@codemirror/view'
import code from '../code.css?inline'
import editor from './editor.css?inline'

/**
 * In a document CodeMirror adds a `<style>` element, which a policy of `default-src 'self'` refuses. In a shadow root
 * it adopts a constructed sheet, which is allowed. The page's sheets do not reach in there, so ours is adopted too.
 */
export function styledRoot(host: HTMLElement): ShadowRoot {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(code + editor)
  const root = host.attachShadow({ mode: 'open' })
  root.adoptedStyleSheets = [sheet]
  return root
}

/**
 * Select all and type: Chromium would carry the old text's colour over in a `style` attribute, which the policy
 * refuses. So the editor makes that change itself.
 */
export const typingOver = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const { from, to, empty } = view.state.selection.main
    if (empty || inputType !== 'insertText' || !data) return false
    const insert = () =>
      view.state.update(view.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true })
    // One such handler puts a typed bracket round the selection.
    const isHandled = view.state.facet(EditorView.inputHandler).some((handle) => handle(view, from, to, data, insert))
    if (!isHandled) view.dispatch(insert())
    return true
  },
})
