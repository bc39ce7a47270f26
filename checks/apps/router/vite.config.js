import { tanstackRouter } from '@tanstack/router-plugin/vite'
import react from '@vitejs/plugin-react'
import { configOf } from '../common/config.js'

const routes = { routesDirectory: 'routes', generatedRouteTree: 'tree.js', disableTypes: true }

export default configOf(
  [tanstackRouter({ target: 'react', autoCodeSplitting: true, ...routes }), react()],
  ['react-dom/client', '@tanstack/react-router'],
)
