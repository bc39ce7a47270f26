/**
 * `Lazy['type']`, hidden until a step's type arguments `Given` are known. The checker explores both branches of a
 * conditional that waits for them, several times a call, and would walk all the tags each time. It cannot see into an
 * `infer`, and it works out an object's members only on demand. This cuts the cost of a match about sixfold.
 */
export type Deferred<Given, Also, Shape, Lazy> = [Given, Also, Lazy] extends [
  unknown,
  unknown,
  { type: infer Known extends Shape },
]
  ? Known
  : never
