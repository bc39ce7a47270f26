// How a message names each kind of tag.
import { matcher } from '@match2/core'

type Brand = { readonly brand: true }

// @ts-ignore
matcher<number>().exhaustive()
// @ts-ignore
matcher<bigint>().exhaustive()
// @ts-ignore
matcher<''>().exhaustive()
// @ts-ignore
matcher<string & Brand>().exhaustive()
// @ts-ignore
matcher<number & Brand>().exhaustive()
// @ts-ignore
matcher<bigint & Brand>().exhaustive()
