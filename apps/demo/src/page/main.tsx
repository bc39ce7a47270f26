import '@fontsource-variable/inter'
import '@fontsource-variable/jetbrains-mono'
import './theme.css'
import { StrictMode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { Page } from './page.js'

const root = document.getElementById('page')
if (!root) throw new Error('index.html has no element with the id "page"')

// A browser looks for the target of an address such as #feed only while the document loads, so it must be there by then.
flushSync(() =>
  createRoot(root).render(
    <StrictMode>
      <Page />
    </StrictMode>,
  ),
)
