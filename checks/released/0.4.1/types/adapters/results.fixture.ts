import { fromClasses } from '@match2/adapters'

export class Ok<T> {
  constructor(readonly value: T) {}
}
export class Err {
  constructor(readonly error: string) {}
}
export class Pending {
  since = 0
}
export const Results = fromClasses({ Ok, Err, Pending })
