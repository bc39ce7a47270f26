/**
 * Whether each of some tags is one value, and not a kind of values such as `string` or `` `id-${number}` ``.
 * Only a kind makes an index signature, which `{}` satisfies.
 */
export type IsLiteral<Tags> = Tags extends PropertyKey
  ? {} extends Record<Tags, never>
    ? Tags extends keyof Object
      ? true
      : false
    : true
  : Tags extends bigint
    ? IsLiteral<`${Tags}`>
    : true

/**
 * Tags as `===` sees them, without the names of enums: `Raw<Color.Red | 'x'>` is `0 | 'x'`.
 * The intersection of raw tags is exactly the tags that are in both, which makes `&` a fast set operation.
 */
export type Raw<Tags> = Tags extends string
  ? IsLiteral<Tags> extends true
    ? `${Tags}`
    : Tags
  : Tags extends number
    ? IsLiteral<Tags> extends true
      ? ToNumber<`${Tags}`>
      : Tags
    : Tags

/** `ToNumber<'1'>` is `1`. Text that no number prints as, such as `'01'`, gives `never`. */
export type ToNumber<Text> = Text extends `${infer Value extends number}`
  ? number extends Value
    ? never
    : Value
  : never

/** Stands in a tag's place for the values that have none which a case could name. Only `_` takes it. */
export type Unlisted = '~unlisted'
