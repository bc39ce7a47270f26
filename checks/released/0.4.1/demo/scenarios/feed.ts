import { fromClasses, renderer } from '@match2/adapters'
import { escapeHtml, escapeMarkdown } from './escape.js'

export abstract class Item {
  constructor(readonly user: string) {}
}
export class Joined extends Item {}
export class Status extends Item {
  constructor(
    user: string,
    readonly text: string,
  ) {
    super(user)
  }
}
export class Feed {
  constructor(readonly items: readonly Item[]) {}
}

export const Entries = fromClasses({ Feed, Joined, Status }, { base: Item })

export const html = renderer(Entries).to<string>({
  Feed: ({ items }, { render }) => `<ul>${items.map((item) => `<li>${render(item)}</li>`).join('')}</ul>`,
  Joined: ({ user }) => `<b>${escapeHtml(user)}</b> joined`,
  Status: ({ user, text }) => `<b>${escapeHtml(user)}</b> says ${escapeHtml(text)}`,
})

export const markdown = renderer(Entries).to<string>({
  Feed: ({ items }, { render }) => items.map((item) => `- ${render(item)}`).join('\n'),
  Joined: ({ user }) => `**${escapeMarkdown(user)}** joined`,
  Status: ({ user, text }) => `**${escapeMarkdown(user)}** says ${escapeMarkdown(text)}`,
})

export const plain = renderer(Entries).to<string>({
  Feed: ({ items }, { render }) => items.map(render).join('\n'),
  Joined: ({ user }) => `${user} joined`,
  Status: ({ user, text }) => `${user} says ${text}`,
})

/** A theme overrides one item, also inside a feed. */
export const festiveHtml = html.extend({ Joined: (_item, { next }) => `<mark>${next()}. Welcome!</mark>` })
