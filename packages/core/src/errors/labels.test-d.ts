// How a message names each kind of tag.
import { matcher } from '@match2/core'

type Brand = { readonly brand: true }

// @ts-expect-error Cases are missing", "any number">
matcher<number>().exhaustive()
// @ts-expect-error Cases are missing", "any bigint">
matcher<bigint>().exhaustive()
// @ts-expect-error Cases are missing", "''">
matcher<''>().exhaustive()
// @ts-expect-error Cases are missing", "any string">
matcher<string & Brand>().exhaustive()
// @ts-expect-error Cases are missing", "any number">
matcher<number & Brand>().exhaustive()
// @ts-expect-error Cases are missing", "any bigint">
matcher<bigint & Brand>().exhaustive()
