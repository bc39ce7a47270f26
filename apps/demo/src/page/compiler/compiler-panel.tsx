import { type MouseEvent, type ReactElement, useState } from 'react'
import { Panel } from '../layout/panel.js'
import { startWithDraft } from './drafts.js'
import { Preview } from './preview.js'
import { MISSING_PAIR, STARTING_POINTS, type StartingPoint } from './starting-points.js'
import { useEditor } from './use-editor.js'
import { Verdict } from './verdict.js'
import './code.css'
import './compiler.css'

export function CompilerPanel(): ReactElement {
  const [first] = useState(() => startWithDraft() ?? MISSING_PAIR)
  const [shown, setShown] = useState(first)
  const { host, isOpen, report, act } = useEditor(first)

  function show(start: StartingPoint): void {
    act((editor) => {
      editor.show(start)
      setShown(start)
    })
  }

  function edit({ clientX: x, clientY: y, detail, currentTarget }: MouseEvent): void {
    // The button reaches over the preview. A key's click has a `detail` of 0, and no point.
    const isOnCode = detail > 0 && y > currentTarget.getBoundingClientRect().bottom
    act((editor) => editor.focus(isOnCode ? { x, y } : undefined))
  }

  return (
    <Panel
      id="compiler"
      title="Compile errors"
      feature="exhaustive · fromClasses"
      lead="Edit the code, and the real TypeScript compiler checks it against match2's own declarations as you type. Your code stays in your browser, and is never run."
    >
      <div className="compiler-bar">
        <fieldset className="controls" aria-label="Starting points">
          {STARTING_POINTS.map((start) => (
            <button key={start.file} type="button" aria-pressed={start === shown} onClick={() => show(start)}>
              {start.title}
            </button>
          ))}
        </fieldset>
        <div className="controls">
          <button type="button" className="primary" onClick={() => act((editor) => editor.addVariant())}>
            Add a variant
          </button>
          <button type="button" onClick={() => act((editor) => editor.reset())}>
            Start over
          </button>
        </div>
      </div>
      <div className="split workbench">
        <div className="card draft">
          <div className="card-title">
            {shown.file}
            {isOpen ? (
              <span className="keys">Ctrl+Space completes · F8 finds an error</span>
            ) : (
              <button type="button" onClick={edit}>
                Edit the code
              </button>
            )}
          </div>
          <div className="code">
            {!isOpen && <Preview />}
            <div ref={host} hidden={!isOpen} />
          </div>
          <p className="note" aria-live="polite">
            {report.notice ??
              shown.hint.split('`').map((part, place) => (place % 2 ? <code key={part}>{part}</code> : part))}
          </p>
        </div>
        <Verdict report={report} onSelect={(problem) => act((editor) => editor.select(problem))} />
      </div>
    </Panel>
  )
}
