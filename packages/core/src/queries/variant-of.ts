import type { Narrow } from '../sides/side.js'
import type { SideOf } from '../sides/side-of.js'
import type { AnyAdapter } from '../sources/adapter.js'
import type { Raw } from '../tags/raw.js'

/** The type of a `Value` that has the tag `Name`, as a handler would get it. */
export type VariantOf<Given extends AnyAdapter, Name, Value> = Narrow<SideOf<Value, Given, Given>, Raw<Name>>
