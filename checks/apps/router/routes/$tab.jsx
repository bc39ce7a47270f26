import { createFileRoute, notFound } from '@tanstack/react-router'
import { _, match } from 'match2'
import { count } from '../../common/count.js'

// The loader stays in this module, and each component goes to one of its own. They share this constant.
const TITLE = match('en')
  .with('en', () => count('title', 'list of'))
  .exhaustive()

export const Route = createFileRoute('/$tab')({
  loader: ({ params }) =>
    match(params.tab)
      .with(['posts', 'users'], (tab) => count('loader', { tab, title: TITLE }))
      .with(_, () => {
        throw notFound()
      })
      .exhaustive(),
  component: Tab,
  notFoundComponent: () => <p>{match(TITLE).otherwise((title) => `no ${title} that`)}</p>,
})

function Tab() {
  return match(Route.useLoaderData())
    .by('tab')
    .with('posts', () => <p>{TITLE} posts</p>)
    .with('users', ({ title }) => <p>{title} users</p>)
    .exhaustive()
}
