/** Stands in a tag's place for the values that an adapter has no tag for. All such values count as having one tag. */
export type Unlisted = '~unlisted'

/** Stands for tags that no case can name, and that may equal any other: an object, or a tag that a `union` lacks. */
export type Unnamed = '~unnamed'

/** What only `_` takes, though it is spelled like a tag. */
export type Marker = Unlisted | Unnamed

/**
 * Whether each of some raw tags is one value, and not a kind of values such as `string` or `` `id-${number}` ``.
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
 * Tags as `===` sees them, without brands or the names of enums: `Raw<Color.Red | ('x' & Brand)>` is `0 | 'x'`.
 * The intersection of raw tags is exactly the tags that are in both, which makes `&` a fast set operation.
 */
export type Raw<Tags> = Tags extends object ? RawIfLiteral<Unbranded<Tags>, Tags> : RawIfLiteral<Tags, Tags>

type RawIfLiteral<Bare, Otherwise> = Bare extends string
  ? IsLiteral<Bare> extends true
    ? `${Bare}`
    : Otherwise
  : Bare extends number
    ? IsLiteral<Bare> extends true
      ? ToNumber<`${Bare}`>
      : Otherwise
    : Otherwise

/**
 * `Unbranded<'up' & { brand: 1 }>` is `'up'`. Inference drops a part of an intersection that the pattern repeats
 * exactly, so the brand is rebuilt from its keys: first as a whole, then key by key for a tag with several brands.
 */
type Unbranded<Tags, Keys extends keyof Tags = BrandKeys<Tags>> = Tags extends infer Bare & Pick<Tags, Keys>
  ? Bare extends object
    ? Tags extends infer Rest & EachOf<Tags, Keys>
      ? Rest
      : Tags
    : Bare
  : Tags

type BrandKeys<Tags> = Exclude<keyof Tags, keyof (Tags extends string ? string : number)>

type EachOf<Tags, Keys extends keyof Tags> = (
  Keys extends unknown
    ? (brand: Pick<Tags, Keys>) => void
    : never
) extends (brand: infer All) => void
  ? All
  : never

/** `ToNumber<'1'>` is `1`. Text that no number prints as, such as `'01'`, gives `never`. */
export type ToNumber<Text> = Text extends `${infer Value extends number}`
  ? number extends Value
    ? never
    : Value
  : never

/** Whether there are two tags or more. */
export type IsSeveral<Tags, All = Tags> = [
  Tags extends unknown ? ([All] extends [Tags] ? never : Tags) : never,
] extends [never]
  ? false
  : true
