import '@fontsource-variable/inter'
import '@fontsource-variable/jetbrains-mono'
import './theme.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Page } from './page.js'

const root = document.getElementById('page')
if (!root) throw new Error('index.html has no element with the id "page"')

createRoot(root).render(
  <StrictMode>
    <Page />
  </StrictMode>,
)
