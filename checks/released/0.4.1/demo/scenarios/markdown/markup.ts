import type { Resource } from 'mdast'
import { encode } from 'micromark-util-encode'
import { sanitizeUri } from 'micromark-util-sanitize-uri'

type Attributes = Record<string, string | null | undefined>

function attributesOf(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value == null ? '' : ` ${name}="${encode(value)}"`))
    .join('')
}

/** `content` is HTML already. The attributes are text. */
export function element(tag: string, attributes: Attributes, content: string): string {
  return `<${tag}${attributesOf(attributes)}>${content}</${tag}>`
}

/** An element with each child on a line of its own. */
export function block(tag: string, attributes: Attributes, children: readonly string[]): string {
  return element(tag, attributes, ['', ...children, ''].join('\n'))
}

/** `sanitizeUri` escapes an address, and empties one with any other protocol, such as `javascript:`. */
export function anchor(target: Resource | undefined, content: string): string {
  const href = sanitizeUri(target?.url, /^(https?|ircs?|mailto|xmpp)$/i)
  return `<a href="${href}"${attributesOf({ title: target?.title || null })}>${content}</a>`
}

export function picture(target: Resource | undefined, alt: string | null | undefined): string {
  const src = sanitizeUri(target?.url, /^https?$/i)
  return `<img src="${src}"${attributesOf({ alt: alt ?? '', title: target?.title || null })} />`
}
