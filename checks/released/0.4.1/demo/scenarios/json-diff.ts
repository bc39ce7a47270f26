import { _, match2, typeOf } from 'match2'

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json }

/** What changed between two JSON values, either of which may be missing. It has no cast and no type predicate. */
export const changes = (before: Json | undefined, after: Json | undefined, path = '$'): string[] =>
  match2(before, after)
    .by(typeOf)
    .with(undefined, undefined, () => [])
    .with(undefined, _, (_none, added) => [`${path} added: ${JSON.stringify(added)}`])
    .with(_, undefined, () => [`${path} removed`])
    .with('array', 'array', (old, now) =>
      (old.length > now.length ? old : now).flatMap((_item, at) => changes(old[at], now[at], `${path}[${at}]`)),
    )
    .with('object', 'object', (old, now) => {
      const [olds, news] = [new Map(Object.entries(old)), new Map(Object.entries(now))]
      return Object.keys({ ...old, ...now }).flatMap((key) => changes(olds.get(key), news.get(key), `${path}.${key}`))
    })
    .otherwise((old, now) => (old === now ? [] : [`${path} changed: ${JSON.stringify(old)} to ${JSON.stringify(now)}`]))
