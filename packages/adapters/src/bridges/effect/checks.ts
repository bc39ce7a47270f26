import type { Tag } from '@match2/core'
import type { Covers } from '@match2/core/internal'
import type { Brand } from 'effect/Brand'

/**
 * Whether a schema has checks that reject values of its own type: `'some'`, `'maybe'`, or `never` for none.
 *
 * Effect 3 shows a check in the type, so `Schema.Int` has `'some'` and `Schema.Number` none. In Effect 4 those two
 * have one type, and so has `Schema.Number.check(…)`: all three have `'maybe'`.
 */
export type ChecksIn<Schema> = Schema extends { readonly Type: infer Type }
  ? IsProof<Schema, Type> extends true
    ? never
    : Schema extends { readonly Rebuild: unknown }
      ? 'maybe'
      : ChecksOn3<Schema, Type>
  : // An optional field or element of Effect 3.
    Schema extends { readonly from: infer From }
    ? ChecksIn<From>
    : 'maybe'

/** Having the type is proof of passing: it has one value, or only the schema hands it out, as a brand or a class. */
type IsProof<Schema, Type> = 0 extends 1 & Type
  ? false
  : Schema extends { readonly identifier: string; readonly fields: unknown }
    ? true
    : [Type] extends [Tag]
      ? [Covers<Type>] extends [never]
        ? IsBranded<Type>
        : true
      : IsBranded<Type>

// biome-ignore lint/suspicious/noExplicitAny: only `any` fits every brand's name
type IsBranded<Type> = [Type] extends [Brand<any>] ? true : false

type ChecksOn3<Schema, Type> = Schema extends { readonly filter: unknown; readonly from: infer From }
  ? // A filter that is a type guard is trusted, as any guard is.
    From extends { readonly Type: Type }
    ? 'some'
    : 'maybe'
  : [InnerSchemas<Schema>] extends [never]
    ? // `Schema.Number` is a class. A bare `Schema<number>` may be anything.
      ['prototype', Type] extends [keyof Schema, Tag]
      ? never
      : 'maybe'
    : ChecksIn<InnerSchemas<Schema>>

/** The schemas that the decoded side of an Effect 3 schema is made of. */
type InnerSchemas<Schema> =
  | (Schema extends { readonly to: infer To } ? To : never)
  | (Schema extends { readonly fields: infer Fields } ? Fields[keyof Fields] : never)
  | (Schema extends { readonly records: readonly (infer Entry)[] } ? Entry[keyof Entry] : never)
  | ItemsAt<Schema, 'members' | 'elements' | 'rest'>

type ItemsAt<Schema, Key> = Key extends keyof Schema ? Extract<Schema[Key], readonly unknown[]>[number] : never
