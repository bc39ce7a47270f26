import { svelte } from '@sveltejs/vite-plugin-svelte'
import { configOf, withPlugin } from '../common/config.js'

export default { ...configOf([svelte({ configFile: false })], []), worker: { plugins: () => withPlugin([]) } }
