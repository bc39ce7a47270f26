import { svelte } from '@sveltejs/vite-plugin-svelte'
import { configOf, withPlugin } from '../shared/config.js'

export default { ...configOf([svelte({ configFile: false })], []), worker: { plugins: () => withPlugin([]) } }
