import match2 from '@match2/unplugin/vite'

/** `PLUGIN` is `first`, `last` or `absent`. */
export function withPlugin(others) {
  const ours = match2({ onSkip: 'error' })
  return { first: [ours, ...others], last: [...others, ours], absent: others }[process.env.PLUGIN]
}

/** A dependency that the dev server finds late would reload the page, so each app lists its own. */
export function configOf(plugins, dependencies) {
  return { plugins: withPlugin(plugins), optimizeDeps: { noDiscovery: true, include: ['match2', ...dependencies] } }
}
