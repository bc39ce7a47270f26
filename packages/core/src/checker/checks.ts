// Written in place, `[ValueAt<{ type: K }, …>] extends [NoLink]` waits for `K` even where the left side is plainly `'a'`:
// the compiler works it out again for an arbitrary `K`. As an argument of these it is worked out once, beforehand.

export type Fits<Type, Target> = [Type] extends [Target] ? true : false

export type IsNever<Type> = [Type] extends [never] ? true : false

/** `Type`, or `Otherwise` if that is `never`. */
export type Or<Type, Otherwise> = [Type] extends [never] ? Otherwise : Type

/** Whether two types have exactly one shape. Unlike assignability both ways, this tells `Cell<any>` from `Cell<number>`. */
export type IsSame<One, Other> =
  (<Probe>() => Probe extends One ? 1 : 0) extends <Probe>() => Probe extends Other ? 1 : 0 ? true : false

/**
 * Whether `Type` is `Other` itself, which must be no union. A union keeps both of two look-alikes, so
 * `IsItself<Fish, Bear>` is `false` even if neither class has members.
 */
export type IsItself<Type, Other> = IsSame<Type | Other, Other>

/** Whether a type is itself a member of a union. */
export type IsAmong<Type, Members> = true extends (Members extends unknown ? IsItself<Type, Members> : never)
  ? true
  : false

/** One object with a type's fields. The `& {}` makes messages and declaration files show them, and not this name. */
export type Flat<Fields> = { [Key in keyof Fields]: Fields[Key] } & {}
