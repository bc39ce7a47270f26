import { renderer } from '@match2/adapters'
import { Children, type ReactElement } from 'react'
import { Entries } from '../../scenarios/feed.js'

export const elements = renderer(Entries).to<ReactElement>({
  Feed: ({ items }, { render }) => (
    <ul>
      {Children.map(items.map(render), (entry) => (
        <li>{entry}</li>
      ))}
    </ul>
  ),
  Joined: ({ user }) => (
    <p>
      <b>{user}</b> joined
    </p>
  ),
  Status: ({ user, text }) => (
    <p>
      <b>{user}</b> says <q>{text}</q>
    </p>
  ),
})
