import { match2, typeOf } from 'match2'

type User = { id: number; name: string }

const change = (before: User | undefined, after: User | undefined) =>
  match2(before, after)
    .by(typeOf)
    .with(undefined, undefined, () => 'nothing')
    .with(undefined, 'object', (_none, user) => `added ${user.name}`)
    .with('object', undefined, (user) => `removed ${user.name}`)
    .with('object', 'object', (old, user) => `renamed ${old.name} to ${user.name}`)
    .exhaustive()

change(undefined, { id: 1, name: 'guest' }) // => 'added guest'
