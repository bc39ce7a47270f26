// A value of each type of the adapters that a user's declaration file spells out. The API report shows what it writes.
import { family, fromClasses, fromGuards, fromKeys, multimethod, renderer, untagged } from '@match2/adapters'

export declare class Cat {}
export declare class Crate<T> {
  content: T
}

export const Classes = fromClasses({ Cat, Crate }, { base: Cat })
export const Listed = fromClasses({ Cats: [Cat] as (typeof Cat)[] })
export const Guards = fromGuards({ List: Array.isArray })
export const Keys = fromKeys('data', 0)
export const cats = family(Classes, Cat)
export const table = { [untagged]: 0 }
export const byAdapter = renderer(Guards).to<string, number>({ List: String })
export const byKey = renderer<{ type: 'p' }>().by('type').to<string>({ p: String })
export const meet = multimethod<Cat, Cat, boolean>()
