import type { Flat } from '../checker/checks.js'

/**
 * A tagged union, from the fields of each variant.
 *
 * @example
 * type Shape = Variants<{ Circle: { r: number }; Rect: { w: number; h: number }; Empty: {} }>
 */
export type Variants<Fields extends { [Name in keyof Fields]: object }> = {
  [Name in keyof Fields]-?: Flat<{ readonly _tag: Name } & Fields[Name]>
}[keyof Fields]
