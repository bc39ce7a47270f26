/**
 * `Lazy['type']`, hidden until `Given` is known: the checker works out an object's members only on demand, and cannot see
 * into an `infer`. Without this it walks all the rules for each of our declarations that has a side in it, at ten
 * times the cost. See `Constraint` for the `| {}`.
 */
export type OnDemand<Lazy, Given> = [Given, Lazy] extends [unknown, { type: infer Known } | {}] ? Known : never
