import { match } from 'match2'

const seen: string[] = []
for (const event of ['data', 'end', 'data'] as const) {
  const isDone = match(event)
    .with('data', () => false)
    .with('end', () => true)
    .exhaustive()
  if (isDone) break
  seen.push(event)
}

seen // => ['data']
