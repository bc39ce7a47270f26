import { type ReactElement, type ReactNode, useState } from 'react'
import { Feed, type Item, Joined, markdown, plain, Status } from '../../scenarios/feed.js'
import textListing from '../../scenarios/feed.ts?names=Entries,markdown,plain&listing'
import { Panel } from '../layout/panel.js'
import { Switch } from '../layout/switch.js'
import { Source } from '../listing/source.js'
import { Composer } from './composer.js'
import { elements } from './elements.js'
import elementsListing from './elements.tsx?names=elements&listing'
import { festive } from './festive.js'
import festiveListing from './festive.tsx?names=festive&listing'
import './feed.css'

const OPENING: readonly Item[] = [
  new Joined('admin'),
  new Status('admin', '<b>this</b> stays text'),
  new Joined('guest'),
]

export function FeedPanel(): ReactElement {
  const [items, setItems] = useState(OPENING)
  const [themed, setThemed] = useState(false)
  const feed = new Feed(items)
  return (
    <Panel
      id="feed"
      title="Feed"
      feature="fromClasses · renderer"
      lead={
        <>
          One value can be matched too. These are plain class instances that know nothing of views. Each output is a{' '}
          <code>renderer</code> with a handler for every class, and <code>extend</code> makes a theme by replacing one.
        </>
      }
    >
      <div className="controls">
        <Composer onPost={(text) => setItems([...items, new Status('guest', text)])} />
        <Switch on={themed} onChange={setThemed}>
          Festive theme
        </Switch>
      </div>
      <div className="outputs">
        <Output title="React elements">
          <div className="timeline" aria-live="polite">
            {(themed ? festive : elements)(feed)}
          </div>
        </Output>
        <Output title="Markdown">
          <pre>{markdown(feed)}</pre>
        </Output>
        <Output title="Plain text">
          <pre>{plain(feed)}</pre>
        </Output>
      </div>
      <div className="split renderers">
        <Source listing={elementsListing} />
        <div className="stack">
          <Source listing={festiveListing} />
          <Source listing={textListing} />
        </div>
      </div>
    </Panel>
  )
}

function Output({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactElement {
  return (
    <section className="card" aria-label={title}>
      <h3 className="card-title">{title}</h3>
      {children}
    </section>
  )
}
