import twoslash from '@shikijs/vitepress-twoslash/client'
import type { Theme } from 'vitepress'
import theme from 'vitepress/theme'
import '@shikijs/vitepress-twoslash/style.css'
import './theme.css'

export default { extends: theme, enhanceApp: ({ app }) => void app.use(twoslash) } satisfies Theme
