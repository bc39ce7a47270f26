import { transformerTwoslash } from '@shikijs/vitepress-twoslash'
import { slug } from 'github-slugger'
import { defineConfig } from 'vitepress'
// By its path, so that VitePress compiles it with this file.
import { contents } from '../../../tooling/src/manual.js'

const base = process.env.SITE_BASE ?? '/'

export default defineConfig({
  title: 'match2',
  description: 'Choose code by the runtime types of two values, proved exhaustive by the compiler.',
  base,
  srcDir: 'pages',
  outDir: 'dist',
  head: [['link', { rel: 'icon', href: `${base}icon.svg` }]],
  markdown: {
    // The pages link to the anchors that GitHub makes.
    anchor: { slugify: slug },
    codeTransformers: [transformerTwoslash()],
  },
  themeConfig: {
    nav: [
      { text: 'Manual', link: '/getting-started' },
      // The target keeps VitePress from taking it for a page of its own.
      { text: 'Playground', link: '/playground/', target: '_self', noIcon: true },
    ],
    sidebar: contents().map(({ title, pages }) => ({
      text: title,
      items: pages.map((page) => ({ text: page.title, link: `/${page.name}` })),
    })),
    search: { provider: 'local' },
  },
})
