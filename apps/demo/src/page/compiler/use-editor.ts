import opening from 'virtual:opening'
import { type RefObject, useEffect, useEffectEvent, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { draftOf } from './drafts.js'
import type { Editor } from './editor/editor.js'
import type { Report } from './report.js'
import type { StartingPoint } from './starting-points.js'

interface LazyEditor {
  readonly host: RefObject<HTMLDivElement | null>
  readonly isOpen: boolean
  readonly report: Report
  /** Acts on the editor. The first action is what loads it, and the compiler with it. */
  act(action: (editor: Editor) => void): void
}

export function useEditor(first: StartingPoint): LazyEditor {
  const host = useRef<HTMLDivElement>(null)
  const editor = useRef<Promise<Editor | undefined>>(undefined)
  const [isOpen, setOpen] = useState(false)
  const [report, setReport] = useState<Report>({ status: 'checked', problems: opening.problems })

  function update(change: Partial<Report>): void {
    setReport((before) => {
      // Typing does not bring the compiler any sooner.
      const isAbsent = before.status === 'loading' || before.status === 'unavailable'
      return { ...before, ...change, ...(isAbsent && change.status === 'checking' && { status: before.status }) }
    })
  }

  async function load(): Promise<Editor | undefined> {
    update({ status: 'loading' })
    const loaded = await import('./editor/editor.js').catch(() => update({ status: 'unavailable' }))
    if (!loaded || !host.current) return undefined
    // The editor must stand in the preview's place before an action asks what is at a point.
    flushSync(() => setOpen(true))
    return loaded.openEditor(host.current, first, update)
  }

  function act(action: (editor: Editor) => void): void {
    editor.current ??= load()
    editor.current.then((opened) => opened && action(opened))
  }

  // The preview and its verdict were made with the page, and know nothing of a draft.
  const restore = useEffectEvent(() => {
    if (draftOf(first) !== undefined) act(() => update({ problems: [] }))
  })
  useEffect(() => restore(), [])

  return { host, isOpen, report, act }
}
