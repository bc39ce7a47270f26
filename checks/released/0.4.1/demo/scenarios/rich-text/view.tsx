import { renderer, type Tools, untagged } from '@match2/adapters'
import { Fragment, type ReactNode } from 'react'
import type { Doc, Parent } from './document.js'
import { Spoiler } from './spoiler.js'

/**
 * The key goes around each child, so it holds whatever a handler or a theme returns. A leaf has no state to follow it,
 * so its place will do.
 */
function inside({ children }: Parent, { render }: Tools<Doc, ReactNode>): ReactNode {
  return children.map((child, place) => (
    <Fragment key={'id' in child ? `id:${child.id}` : place}>{render(child)}</Fragment>
  ))
}

const isSafe = (url: string): boolean => /^(https?|mailto):/i.test(url)

// There is no default, so a new kind of node does not compile until it has a handler.
export const view = renderer<Doc>()
  .by('type')
  .to<ReactNode>({
    article: (node, tools) => <article>{inside(node, tools)}</article>,
    heading: (node, tools) => <h2>{inside(node, tools)}</h2>,
    paragraph: (node, tools) => <p>{inside(node, tools)}</p>,
    link: (node, tools) => (isSafe(node.url) ? <a href={node.url}>{inside(node, tools)}</a> : inside(node, tools)),
    spoiler: (node, tools) => <Spoiler summary={node.summary}>{inside(node, tools)}</Spoiler>,
    [untagged]: ({ text, bold }) => (bold ? <strong>{text}</strong> : text),
  })

/** A theme for a review: each block gets an anchor to comment on, and bold text is marked. */
export const review = view
  .extend(['heading', 'paragraph', 'spoiler'], ({ id }, { next }) => <div data-block={id}>{next()}</div>)
  .extend({ [untagged]: ({ bold }, { next }) => (bold ? <mark>{next()}</mark> : next()) })
