import type { Plugin } from 'vite'
import { gatherDeclarations } from './declarations.js'
import { openingOf } from './opening.js'

/** Gives the compiler's panel its two generated modules. */
export function compilerPanel(): Plugin[] {
  const declarations = () => generated('virtual:declarations', gatherDeclarations)
  const settings: Plugin = {
    name: 'compiler-panel',
    config: () => ({
      // A build bundles each worker apart, with plug-ins of its own.
      worker: { format: 'es', plugins: () => [declarations()] },
      // The dev server does not look into workers beforehand, and would reload the page on meeting these.
      optimizeDeps: { include: ['typescript-6', '@typescript/vfs'] },
    }),
  }
  return [settings, declarations(), generated('virtual:opening', () => openingOf(gatherDeclarations()))]
}

function generated(name: string, make: () => unknown): Plugin {
  return {
    name,
    resolveId: (id) => (id === name ? `\0${name}` : undefined),
    load: (id) => (id === `\0${name}` ? `export default ${JSON.stringify(make())}` : undefined),
  }
}
