// The rules of this folder, with a row for each:
//
//   row<the declared type, the adapter, the tags that need a case, a `_` after them, what some handlers get>()
//
// That `_` is 'needed', 'typed' (not needed, but every fallback sees the member), 'allowed' or 'dead' (unreachable).
// biome-ignore format: a list of names
import type {
  Aged, Alarm, Animal, Any, Bear, Boat, Box, Boxes, Bytes, Cached, Cell, Cells, Clock, Count, Cub, Dated, Dial, Explained,
  Failure, Fish, Frozen, Gone, Hybrid, Id, Keyed, Label, List, Loose, Many, Named, None, NotFound, Pet, Point, Raft, Refused,
  Rex, Secret, Sink, Sized, Slider, Sorted, Stale, Teddy, TextUpload, Titled, Twin, Upload, WithId, Wrapper, Yang, Yin, Ying,
  Young,
} from './classes.fixture.js'
import { type Listing, row } from './row.fixture.js'

// biome-ignore format: a row is a line
export function table<T>() {
  // ancestors.ts, and `Descends`
  // A subclass is sure of its parent's tag, and keeps its own type.
  row<Cub, Listing<{ Bear: Bear }>, 'Bear', 'dead', { Bear: Cub }>()
  // A parent is not, nor an unrelated class of a fitting shape.
  row<Animal, Listing<{ Bear: Bear }>, 'Bear', 'needed', { Bear: Bear }>()
  row<Bear | Boat, Listing<{ Bear: Bear }>, 'Bear', 'needed', { Bear: Bear }>()
  row<Loose, Listing<{ Pet: Pet }>, 'Pet', 'needed'>()
  row<Upload, Listing<{ TextUpload: TextUpload }>, 'TextUpload', 'needed'>()
  row<Box<number>, Boxes<{ Wrapper: Wrapper<unknown> }>, 'Wrapper', 'needed', { Wrapper: Box<number> }>()
  row<Box<T>, Boxes<{ Twin: Twin<unknown> }>, 'Twin', 'needed'>()
  // A standard error is sure of itself and of `Error` alone.
  row<Error, Listing<{ NotFound: NotFound }>, 'NotFound', 'needed', { NotFound: NotFound }>()
  row<Error, Listing<{ TypeError: TypeError }>, 'TypeError', 'needed'>()
  row<Error, Listing<{ None: None }>, never, 'needed'>()
  row<RangeError, Listing<{ Error: Error }>, 'Error', 'allowed', { Error: RangeError }>()
  row<TypeError, Listing<{ TypeError: TypeError }>, 'TypeError', 'allowed'>()
  row<Error, Listing<{ Object: {} }>, 'Object', 'allowed'>()
  // `base` goes by descent too.
  row<Boat, Listing<{ Cub: Cub }, Animal>, 'Cub', 'needed'>()
  // A nearer class hides an ancestor, whose case still compiles. It gets the member, unless that is listed itself.
  row<Teddy, Listing<{ Bear: Bear; Cub: Cub }>, 'Cub', 'dead', { Bear: Teddy; Cub: Teddy }>()
  row<Cub, Listing<{ Bear: Bear; Cub: Cub }>, 'Cub', 'dead', { Bear: Bear }>()
  row<Gone, Listing<{ Error: Error; NotFound: NotFound }>, 'NotFound', 'dead'>()
  row<Alarm, Listing<{ Date: Date; Clock: Clock }>, 'Clock', 'dead'>()
  // Of two parents, as a mixin has, neither hides the other.
  row<Hybrid, Listing<{ Bear: Bear; Sized: Sized }>, 'Bear' | 'Sized', 'dead'>()
  // Where descent cannot be seen, a class that may lie between needs a case.
  row<Slider<1>, Cells<{ Animal: Animal; Cell: Cell<Any> }>, 'Animal' | 'Cell', 'dead', { Cell: Slider<1> }>()
  row<Teddy, Listing<{ Bear: Bear; Young: Young }>, 'Bear' | 'Young', 'dead'>()
  // There a member is taken to be the class that has its keys, and else any of its shape.
  row<Readonly<Cub>, Listing<{ Bear: Bear; Cub: Cub }>, 'Cub', 'typed'>()
  row<Aged, Listing<{ Bear: Bear; Cub: Cub }>, 'Bear' | 'Cub', 'allowed', { Cub: Aged }>()
  row<Loose, Listing<{ Animal: Animal }>, 'Animal', 'allowed'>()
  // A generic class is known by its name, even if its type argument is invariant or unused.
  row<Cell<1>, Cells<{ Cell: Cell<Any> }>, 'Cell', 'dead', { Cell: Cell<1> }>()
  row<Sink<1>, Listing<{ Sink: Sink<unknown> }, never, typeof Sink>, 'Sink', 'dead'>()
  row<Sink<never>, Listing<{ Sink: Sink<unknown> }, never, typeof Sink>, 'Sink', 'dead'>()
  row<Id<1> | Id<2>, Listing<{ Id: Id<unknown> }, never, typeof Id>, 'Id', 'allowed'>()
  row<Label, Listing<{ Id: Id<unknown> }, never, typeof Id>, 'Id', 'needed'>()
  // A type with the keys of a class may yet be a plain object, unless it is that class made `Readonly`.
  row<{ x: number }, Listing<{ Point: Point; Object: {} }>, 'Point' | 'Object', 'typed'>()
  row<{ readonly x: 1 }, Listing<{ Point: Point; Object: {} }>, 'Point' | 'Object', 'typed'>()
  row<Readonly<Point>, Listing<{ Point: Point; Object: {} }>, 'Point', 'typed'>()
  row<Yin<1>, Listing<{ Yin: Yin<unknown>; Object: {} }, never, typeof Yin>, 'Yin', 'allowed'>()
  // A primitive belongs to its wrapper and to `Object`, and to no other class of its shape.
  row<'a', Listing<{ String: string }>, 'String', 'dead', { String: 'a' }>()
  row<'a', Listing<{ Object: {} }>, 'Object', 'dead'>()
  row<'a' | None, Listing<{ None: None }>, 'None', 'needed', { None: None }>()

  // lookalikes.ts
  // The shape of a built-in does not make a value an instance of a subclass, or of the base. Its case is still needed.
  row<Failure, Listing<{ NotFound: NotFound }>, 'NotFound', 'needed', { NotFound: Failure }>()
  row<Failure, Listing<{ NotFound: NotFound; Error: Error }>, 'NotFound' | 'Error', 'allowed'>()
  row<Failure, Listing<{ Gone: Gone }, NotFound>, 'Gone', 'needed'>()
  row<Failure, Listing<{ TypeError: TypeError }>, 'TypeError', 'needed'>()
  row<Date, Listing<{ Clock: Clock }>, 'Clock', 'needed'>()
  row<Uint8Array, Listing<{ Bytes: Bytes }>, 'Bytes', 'needed'>()
  row<T[], Listing<{ List: List<unknown> }, never, typeof List>, 'List', 'needed'>()
  // A built-in extends no class.
  row<Date, Listing<{ None: None }>, 'None', 'needed'>()
  row<1[], Listing<{ Sized: Sized }>, 'Sized', 'needed'>()
  // A class that narrows a field has a shape of its own, and a mapped type hides what it maps.
  row<Explained, Listing<{ Refused: Refused }>, 'Refused', 'allowed'>()
  row<Readonly<NotFound>, Listing<{ NotFound: NotFound }>, 'NotFound', 'typed'>()
  // An intersection goes by its part of that shape, if there is one.
  row<Error & WithId, Listing<{ NotFound: NotFound }>, 'NotFound', 'needed'>()
  row<Date & WithId, Listing<{ Clock: Clock }>, 'Clock', 'needed'>()
  row<NotFound & WithId, Listing<{ NotFound: NotFound }>, 'NotFound', 'allowed'>()
  row<Gone & WithId, Listing<{ NotFound: NotFound }>, 'NotFound', 'allowed'>()
  // A class is taken to extend a standard error, unless the union names both.
  row<NotFound, Listing<{ TypeError: TypeError }>, 'TypeError', 'allowed'>()
  row<NotFound | TypeError, Listing<{ TypeError: TypeError }>, 'TypeError', 'needed'>()
  row<NotFound | Error, Listing<{ Error: Error }>, 'Error', 'allowed'>()

  // coverage.ts
  // An interface of a class's shape is assumed to be that class. A plain object is seen by every fallback.
  row<Named, Listing<{ Bear: Bear }>, 'Bear', 'allowed'>()
  row<{ name: string }, Listing<{ Bear: Bear }>, 'Bear', 'typed'>()
  row<{ on: true }, Listing<{ On: { on: true } }>, 'On', 'allowed'>()
  // The base is trusted, and so is an interface that the base passes for.
  row<Animal, Listing<{ Bear: Bear }, Animal>, 'Bear', 'typed'>()
  row<Named, Listing<{ Bear: Bear }, Animal>, 'Bear', 'typed'>()
  // A class that the base passes for gets what else may come in a last `_`.
  row<Bear, Listing<{ Bear: Bear }, Animal>, 'Bear', 'allowed', { '~unlisted': Bear }>()
  // The shape of a class with no members is little evidence, and none for a plain object. That of `Object` is enough.
  row<Named, Listing<{ None: None }>, 'None', 'typed'>()
  row<WithId, Listing<{ None: None }>, 'None', 'needed'>()
  row<WithId, Listing<{ None: None }, None>, 'None', 'typed'>()
  row<Readonly<None>, Listing<{ None: None }>, 'None', 'typed'>()
  row<Date, Listing<{ Object: {} }>, 'Object', 'allowed'>()
  // A shape that depends on a type parameter is not sure.
  row<Readonly<{ value: T }>, Listing<{ Count: Count }>, 'Count', 'needed'>()
  row<Readonly<{ value: T }>, Listing<{ Count: Count }, Box<unknown>>, 'Count', 'typed'>()
  // Several types of a hand-written adapter may cover a member together.
  row<{ on: boolean }, Listing<{ On: { on: true }; Off: { on: false } }>, 'On' | 'Off', 'allowed'>()

  // subclasses.ts
  // A listed subclass needs a case, and so does any class that passes for the member.
  row<Bear, Listing<{ Bear: Bear; Cub: Cub; Raft: Raft }>, 'Bear' | 'Cub' | 'Raft', 'dead', { Cub: Cub; Raft: Raft }>()
  row<Box<1>, Boxes<{ Box: Box<unknown>; Cached: Cached<unknown> }>, 'Box' | 'Cached', 'dead', { Cached: Box<1> & Cached<unknown> }>()
  // So does a generic subclass that passes with some type argument, and no stranger or sibling.
  row<Box<never>, Boxes<{ Box: Box<unknown>; Sorted: Sorted<unknown>; Twin: Twin<unknown> }>, 'Box' | 'Sorted', 'dead'>()
  row<Box<WithId>, Listing<{ Frozen: Frozen<unknown>; Date: Date }, Box<unknown>, typeof Box | typeof Frozen>, 'Frozen', 'typed'>()
  row<Box<'id'>, Boxes<{ Box: Box<unknown>; Keyed: Keyed<Any> }>, 'Box' | 'Keyed', 'dead'>()
  row<Box<'id'>, Boxes<{ Box: Box<unknown>; Many: Many<unknown>; Titled: Titled<unknown> }>, 'Box', 'dead'>()
  row<Cached<never>, Boxes<{ Box: Box<unknown>; Sorted: Sorted<unknown> }>, 'Box', 'dead'>()
  // An interface under a generic parent may be generic too.
  row<Yin<1>, Listing<{ Yin: Yin<unknown>; Ying: Ying }, never, typeof Yin>, 'Yin' | 'Ying', 'allowed'>()
  // A member that narrows a class may be any of its subclasses, unless a field clashes.
  row<Bear & WithId, Listing<{ Bear: Bear; Cub: Cub }>, 'Bear' | 'Cub', 'allowed', { Cub: Bear & WithId & Cub }>()
  row<Animal & WithId, Listing<{ Cub: Cub; Date: Date }, Animal>, 'Cub', 'typed'>()
  row<Bear & { age: 'old' }, Listing<{ Bear: Bear; Cub: Cub }>, 'Bear', 'allowed'>()
  row<Box<1> & WithId, Boxes<{ Box: Box<unknown>; Cached: Cached<unknown> }>, 'Box' | 'Cached', 'allowed'>()
  row<Box<1>, Listing<{ Box: Box<unknown>; Cached: Cached<unknown> }>, 'Box' | 'Cached', 'dead'>()
  // An interface that extends a class does not narrow it, and a subclass is never its sibling.
  row<Aged, Listing<{ Bear: Bear; Boat: Boat }>, 'Bear', 'allowed'>()
  row<Secret, Listing<{ Animal: Animal; Cub: Cub }>, 'Animal', 'dead'>()
  row<Box<WithId>, Boxes<{ Box: Box<unknown>; Stale: Stale<unknown>; Dated: Dated }>, 'Box' | 'Stale', 'dead'>()
  row<Cached<1>, Boxes<{ Box: Box<unknown>; Stale: Stale<unknown> }>, 'Box', 'dead', { Stale: Cached<1> & Stale<unknown> }>()
  // A stray may be of any class that shares a key with it, unless a field clashes or it is a primitive.
  row<Animal & WithId, Listing<{ Cub: Cub; Date: Date }>, 'Cub', 'needed', { Cub: Animal & WithId & Cub }>()
  row<{ age: 'old' }, Listing<{ Cub: Cub }>, never, 'needed'>()
  row<'a', Listing<{ Sized: Sized }>, never, 'needed'>()

  // type-arguments.ts
  // A member that names a generic class gives it its type arguments.
  row<Box<1> | None, Boxes<{ Box: Box<unknown>; None: None }>, 'Box' | 'None', 'dead', { Box: Box<1> }>()
  row<Box<1> | None, Listing<{ Box: Box<Any>; None: None }>, 'Box' | 'None', 'dead', { Box: Box<1> }>()
  row<Count | None, Boxes<{ Box: Box<unknown>; None: None }>, 'Box' | 'None', 'dead', { Box: Count }>()
  row<Box<1> | Twin<2>, Boxes<{ Box: Box<unknown>; Twin: Twin<unknown> }>, 'Box' | 'Twin', 'dead', { Box: Box<1>; Twin: Twin<2> }>()
  row<Cell<1> | Dial<2>, Cells<{ Cell: Cell<Any>; Dial: Dial<Any> }>, 'Cell' | 'Dial', 'dead', { Dial: Dial<2> }>()
  row<Yin<1> | Yang<2>, Listing<{ Yin: Yin<unknown>; Yang: Yang<unknown> }, never, typeof Yin | typeof Yang>, 'Yin' | 'Yang', 'allowed', { Yin: Yin<1> }>()
  // A subclass that is listed itself does not.
  row<Count | None, Boxes<{ Box: Box<unknown>; Count: Count; None: None }>, 'Box' | 'Count' | 'None', 'dead'>()
  // Nor does a subclass that adds a key or narrows a field.
  row<Cached<1> | None, Boxes<{ Box: Box<unknown>; None: None }>, 'Box' | 'None', 'dead', { Box: Cached<1> | Box<unknown> }>()
  row<Rex | None, Listing<{ Animal: Animal; None: None }>, 'Animal' | 'None', 'dead', { Animal: Rex | Animal }>()
  // A parent with other type arguments still has its own instances of the class.
  row<Box<1> | Cached<2>, Boxes<{ Box: Box<unknown>; Cached: Cached<unknown> }>, 'Box' | 'Cached', 'dead', { Cached: Cached<2> | (Box<1> & Cached<unknown>) }>()

  // class-facts.ts
  // A handler gets the keys of its class, even those that the member lacks.
  row<Named, Listing<{ Pet: Pet }>, 'Pet', 'allowed', { Pet: Named & Pet }>()
  // A member that is only known to extend the base may have any tag.
  row<Teddy, Listing<{ Fish: Fish; Date: Date }, Animal>, 'Fish' | 'Date', 'typed'>()
}
