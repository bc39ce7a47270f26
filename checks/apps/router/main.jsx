import { createRouter, RouterProvider } from '@tanstack/react-router'
import { createRoot } from 'react-dom/client'
import { routeTree } from './tree.js'

createRoot(document.querySelector('#app')).render(<RouterProvider router={createRouter({ routeTree })} />)
