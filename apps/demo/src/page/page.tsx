import type { ReactElement } from 'react'
import { CollisionsPanel } from './collisions/collisions-panel.js'
import { CompilerPanel } from './compiler/compiler-panel.js'
import { ConnectionPanel } from './connection/connection-panel.js'
import { FeedPanel } from './feed/feed-panel.js'
import icon from './icon.svg'
import { Intro } from './intro/intro.js'
import { manualAddress } from './manual/address.js'
import './page.css'

export function Page(): ReactElement {
  return (
    <>
      <header className="masthead">
        <p className="brand">
          <img src={icon} alt="" width={22} height={22} />
          match2
        </p>
        <nav aria-label="Examples and manual">
          <a href="#collisions">Collisions</a>
          <a href="#compiler">Compile errors</a>
          <a href="#feed">Feed</a>
          <a href="#connection">State machine</a>
          <a href={manualAddress('getting-started')} className="manual">
            Manual
          </a>
        </nav>
      </header>
      <main>
        <Intro />
        <CollisionsPanel />
        <CompilerPanel />
        <FeedPanel />
        <ConnectionPanel />
      </main>
      <footer>
        <nav className="next" aria-label="What next">
          <a href={manualAddress('getting-started')}>Getting started</a>
          <a href={manualAddress('install')}>Install</a>
          <a href={manualAddress('recipes')}>Recipes</a>
        </nav>
        <p>
          Every listing is read from the module that runs here. For more scenarios, run <code>npx pnpm@12 start</code>{' '}
          in a clone of the repository.
        </p>
      </footer>
    </>
  )
}
