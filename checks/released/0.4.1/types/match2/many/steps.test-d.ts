import { expectTypeOf } from 'expect-type'
import { _, matcherN, matchN, union } from 'match2'
import type { Circle, Rect, Shape } from '../shapes.fixture.js'

const zero = () => 0
type User = { role: 'guest' } | { role: 'member'; name: string }
type Page = { type: 'home' } | { type: 'admin'; level: number } | { type: 'help' }
type Network = { _tag: 'Online' } | { _tag: 'Offline'; since: number }
declare const user: User
declare const page: Page
declare const network: Network
declare const shape: Shape
const screens = matchN(user, page, network).by('role', 'type', '_tag')

// Handlers are narrowed to what is still open, and the result is the union of theirs.
expectTypeOf(
  screens
    .with('guest', 'admin', _, (_guest, { level }) => level)
    .with(_, _, 'Offline', (_user, _page, { since }) => `${since}`)
    .with(_, 'admin', _, (member, _page, online) => {
      expectTypeOf(online).toEqualTypeOf<{ _tag: 'Online' }>()
      return member.name
    })
    .with(_, ['home', 'help'], _, () => null)
    .exhaustive(),
).toEqualTypeOf<number | string | null>()

expectTypeOf(
  matcherN<[Shape, Shape, boolean], [scale: number]>()
    .returns<0 | 1>()
    .when(
      'Circle',
      'Rect',
      true,
      (circle, rect, _flag, scale) => circle.r * scale > rect.w,
      () => 1,
    )
    .otherwise(() => 0),
).toEqualTypeOf<(a: Shape, b: Shape, flag: boolean, scale: number) => 0 | 1>()

// Gaps are named, with `_` where every tag is missing, also if earlier cases have cut the gap in two.
const members = screens.with('guest', 'admin', 'Online', zero).with('member', _, _, zero)
// @ts-ignore
members.with(_, _, 'Online', zero).exhaustive()
// @ts-ignore
screens.when(_, _, _, () => true, zero).exhaustive()
// @ts-ignore
matcherN<[string, Shape, Shape]>().with('a', _, _, zero).exhaustive()
declare const oneOfTwo: 'guest' | 'member'
// @ts-ignore
screens.with(oneOfTwo, _, _, zero).exhaustive()

// @ts-ignore
members.with('member', 'home', _, zero)
// @ts-ignore
screens.with('guest', 'hom', _, zero)
// @ts-ignore
screens.with('guest', 'home', zero)
// @ts-ignore
matchN(user, page, network).by('role')
// @ts-ignore
matchN(shape, shape, user).with(_, _, 'guest', zero)
// @ts-ignore
members.by('role')

// Two to eight values
matchN(shape, shape).with(_, _, zero).exhaustive()
matchN(shape, 1, 2, 3, 4, 5, 6, shape)
  .with('Circle', 1, 2, 3, 4, 5, 6, 'Rect', (...all) =>
    expectTypeOf(all).toEqualTypeOf<[Circle, 1, 2, 3, 4, 5, 6, Rect]>(),
  )
  .otherwise(zero)
// @ts-ignore
matchN(1, 2, 3, 4, 5, 6, 7, 8, 9)
// @ts-ignore
matchN(1)
// @ts-ignore
matcherN<[1, 2, 3, 4, 5, 6, 7, 8, 9]>()
// @ts-ignore
matcherN<Shape[]>()

// Adapters, paths, type parameters and predicates
const Pages = union<Page>().by('type').of('home', 'admin', 'help')
declare const isOwner: (each: User) => each is User & { owner: true }
export function visit<U extends User>(visitor: U, wrapped: { page: Page }): U | number {
  return matchN(visitor, wrapped, page)
    .by('role', ['page', 'type'], Pages)
    .when(_, _, _, isOwner, (owner) => (owner.owner ? owner : visitor))
    .with('member', 'admin', 'admin', ({ name }, left, right) => name.length + left.page.level + right.level)
    .with(_, _, _, (rest) => rest)
    .exhaustive()
}

// A builder passes for one that covers less, and not for one that covers more.
let growing = screens.with('guest', _, _, zero)
// @ts-ignore
growing = screens.when('guest', _, _, Boolean, zero)
let rows = matcherN<['a' | 'b' | 'c', 0 | 1]>().with('a', _, zero)
rows = rows.with('b', _, zero)
growing.otherwise(zero)

// Objects with no `_tag` may be among the values, as long as no case names a tag of theirs.
matcherN<[{ id: string } | null, 1, 1]>()
  .with(null, _, _, () => '')
  .with(_, _, _, ({ id }) => id)
  .exhaustive()
