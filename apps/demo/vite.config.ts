import { fileURLToPath } from 'node:url'
import match2 from '@match2/unplugin/vite'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { compilerPanel } from './src/page/compiler/plugin/plugin.ts'
import { listings } from './src/page/listing/plugin.ts'
import { manual } from './src/page/manual/plugin.ts'

const DOCS = fileURLToPath(new URL('../../docs', import.meta.url))

export default defineConfig({
  // Relative addresses let the site be served from any path.
  base: './',
  plugins: [match2({ onSkip: 'error' }), listings(), compilerPanel(), manual(DOCS), react()],
  // An inlined asset is a data: address, which a policy of `default-src 'self'` refuses.
  build: { assetsInlineLimit: 0 },
})
