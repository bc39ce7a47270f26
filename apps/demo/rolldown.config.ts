import { defineConfig } from 'rolldown'

// Node 20 cannot run TypeScript. Packages stay outside the bundle, so the tour runs on their builds.
export default defineConfig({
  input: { tour: 'src/tour/main.ts' },
  platform: 'node',
  external: /^(?!src\/)[\w@][^:]*$/,
  output: { dir: 'build' },
})
