/** A list that builders extend without copying it or changing it for those who share it. */
export type History<Item> = { readonly last: readonly Item[]; readonly before: History<Item> } | undefined

export function itemsOf<Item>(history: History<Item>): Item[] {
  const steps: (readonly Item[])[] = []
  for (let step = history; step; step = step.before) steps.push(step.last)
  return steps.reverse().flat()
}
