import { type ReactElement, useEffect, useRef, useState } from 'react'
import { Panel } from '../layout/panel.js'
import { Switch } from '../layout/switch.js'
import { DispatchView } from './dispatch-view.js'
import { KINDS, type Kind } from './kinds.js'
import { opening } from './opening.js'
import { advance, withAfterglow } from './physics.js'
import { PluginView } from './plugin-view.js'
import { Stage } from './stage.js'
import { Toolbar } from './toolbar.js'
import { useFrames } from './use-frames.js'
import { useRunning } from './use-running.js'
import { useStarPlugin } from './use-star-plugin.js'
import { addPieces, movePiece, removeKind, type World, worldOf } from './world.js'
import './collisions.css'

const withStars = (world: World, star: Kind | undefined): World => (star ? addPieces(world, [star, star, star]) : world)

export function CollisionsPanel(): ReactElement {
  const [world, setWorld] = useState(opening)
  const [held, setHeld] = useState<number>()
  const [running, setRunning] = useRunning()
  const [wantsStars, setWantsStars] = useState(false)
  const { kind: star, failed } = useStarPlugin(wantsStars)
  const view = useRef<HTMLDivElement>(null)

  useFrames(view, running, (seconds) => setWorld((before) => advance(before, seconds, held)))

  // Nothing fades on a still stage, so it shows only what touches now.
  useEffect(() => {
    if (!running) setWorld(({ pieces }) => worldOf(pieces))
  }, [running])

  function change(edit: (world: World) => World): void {
    setWorld((before) => (running ? withAfterglow(edit(before), before, 0) : edit(before)))
  }

  useEffect(() => {
    if (!star) return undefined
    setWorld((before) => withStars(before, star))
    return () => setWorld((before) => removeKind(before, star))
  }, [star])

  return (
    <Panel
      id="collisions"
      title="Collisions"
      feature="matcher2 · either · multimethod"
      lead={
        <>
          Each pair of shapes needs its own geometry. <code>.either</code> writes a pair once and serves both orders.
          Dots are contacts, and arrows are their normals, pointing from the first shape to the second.
        </>
      }
    >
      <div className="controls toolbar">
        <Toolbar
          kinds={[...Object.values(KINDS), ...(star ? [star] : [])]}
          count={world.pieces.length}
          running={running}
          onRun={setRunning}
          onChange={change}
          onReset={() => setWorld(withStars(opening(), star))}
        />
        <Switch on={wantsStars} onChange={setWantsStars}>
          Star plug-in
        </Switch>
      </div>
      {failed && <p role="alert">The plug-in did not load. Check your connection, then reload the page.</p>}
      <div ref={view} className="stack arena">
        <div className="split">
          <Stage
            {...world}
            running={running}
            held={held}
            onHold={setHeld}
            onMove={(id, move) => change((before) => movePiece(before, id, move))}
          />
          <DispatchView touches={world.touches} />
        </div>
        {star && <PluginView star={star} touches={world.touches} />}
      </div>
    </Panel>
  )
}
