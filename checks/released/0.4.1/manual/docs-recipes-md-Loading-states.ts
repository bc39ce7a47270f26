import { _, match2 } from 'match2'

type Query<T> = { status: 'pending' } | { status: 'error'; error: Error } | { status: 'success'; data: T }

const heading = (user: Query<string>, mail: Query<string[]>) =>
  match2(user, mail)
    .by('status')
    .either('error', _, ({ error }) => `Failed: ${error.message}`)
    .either('pending', _, () => 'Loading…')
    .with('success', 'success', (name, list) => `${name.data} has ${list.data.length} messages`)
    .exhaustive()

heading({ status: 'pending' }, { status: 'error', error: new Error('offline') }) // => 'Failed: offline'
heading({ status: 'success', data: 'Guest' }, { status: 'success', data: [] }) // => 'Guest has 0 messages'
