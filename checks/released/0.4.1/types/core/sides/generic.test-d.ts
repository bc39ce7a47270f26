// A type parameter is matched by its constraint, and a handler's value is still of that type.
import { _, type Adapter, match, matcher } from '@match2/core'
import { expectTypeOf } from 'expect-type'
import { type Circle, Shape } from '../shapes.fixture.js'

const zero = () => 0

export function grown<S extends Shape>(shape: S): S {
  const round = match(shape).with('Circle', (circle) => (circle.r > 0 ? circle : shape))
  // @ts-ignore
  round.with('Rect', zero).exhaustive()
  // @ts-ignore
  round.with('Oval', zero)
  // @ts-ignore
  round.with('Circle', zero)
  matcher<S>()
    .by(Shape)
    .returns<S>()
    .cases({ Circle: (circle) => circle, [_]: (rest) => rest })
    .exhaustive()(shape)
  return round.cases({ Rect: (rect) => (rect.w > 0 ? rect : shape), Empty: (empty) => empty }).exhaustive()
}

export function letter<T extends 'a' | 'b'>(value: T): T {
  const a = match(value).with('a', (first) => (expectTypeOf<'a'>(first) ? first : value))
  // @ts-ignore
  a.exhaustive()
  return a.with('b', (second) => second).exhaustive()
}

export function status<S extends { status: 'on'; level: number } | { status: 'off' } | null>(value: S): number {
  const on = match(value)
    .by('status')
    .with('on', ({ level }) => level)
  // @ts-ignore
  on.with('off', zero).exhaustive()
  // @ts-ignore
  match(value).by('state')
  return on.with(['off', null], zero).exhaustive()
}

export class Lamp {
  _tag: 'On' | 'Off' = 'On'
  private watts = 1
  power(): number {
    // @ts-ignore
    match(this).with('On', zero).exhaustive()
    return match(this)
      .with('On', (lamp) => lamp.watts + (lamp._tag satisfies 'On').length)
      .with('Off', (lamp) => (lamp satisfies this).watts)
      .exhaustive()
  }
}

export function either<T, N extends { _tag: 'Note' }>(value: T | Shape, noted: N | Shape): number {
  // @ts-ignore
  match(value).with(['Circle', 'Rect', 'Empty'], zero).exhaustive()
  match(value).with('Circle', zero).otherwise(zero)
  return match(noted)
    .with('Circle', (circle) => expectTypeOf(circle).toEqualTypeOf<Circle>() && circle.r)
    .with('Note', (note) => (note satisfies N)._tag.length)
    .with(['Rect', 'Empty'], zero)
    .exhaustive()
}

export function mapped<S extends Shape & { id: 1 }>(props: Readonly<S>, rest: Omit<S, 'id'>): Readonly<S> {
  // @ts-ignore
  match(rest).with(['Circle', 'Rect'], zero).exhaustive()
  return match(props)
    .with(['Circle', 'Rect', 'Empty'], (same) => same)
    .exhaustive()
}

// Only the tag is generic.
export function keyed<K extends 'up' | 'down'>(event: { type: K }): number {
  const up = match(event)
    .by('type')
    .with('up', ({ type }) => (type satisfies 'up').length)
  // @ts-ignore
  up.exhaustive()
  return up.with('down', zero).exhaustive()
}

export function guarded<S extends Shape>(shape: S, isBig: (circle: Circle) => circle is Circle & { big: 1 }): S {
  return match(shape)
    .when('Circle', isBig, (circle) => (circle.big ? circle : shape))
    .otherwise((rest) => rest)
}

// A function that gives the start of a match gives an exact one at each call.
const byType = <T extends { type: string }>(value: T) => match(value).by('type').returns<number>()
declare const message: { type: 'open'; url: string } | { type: 'close' }
byType(message)
  .with('open', ({ url }) => url.length)
  .with('close', zero)
  .exhaustive()

export const forwarding = <Extra extends unknown[]>(): ((shape: Shape, ...extra: Extra) => Extra | 0) =>
  matcher<Shape, Extra>()
    .with('Circle', (_circle, ...extra) => extra)
    .otherwise((): 0 => 0)

export const orNull = <T>(value: T | null, other: T): T =>
  match(value)
    .with(null, () => other)
    .otherwise((present) => present)

// A type parameter with a constraint may be an instance of a class that the union names too.
declare class Pet {
  name: string
}
declare class Dog extends Pet {
  barks: true
}
declare const Dogs: Adapter<{ Dog: Dog }>
export const named = <T extends Pet>(pet: T | (Dog & { id: 1 })) =>
  match(pet)
    .by(Dogs)
    // @ts-ignore
    .with('Dog', (dog) => dog.id)

// A link of a path may be a type parameter.
export const byLink = <Meta extends { kind: 'a' | 'b' }>(value: { meta: Meta }) =>
  match(value)
    .by(['meta', 'kind'])
    .with('a', ({ meta }) => meta.kind)
    .with('b', ({ meta }) => meta.kind)
    .exhaustive()

// So may a tag, also in a table.
export const byTable = <Kind extends 'x' | 'y'>(value: { type: Kind; size: number } | { type: 'none' }) =>
  match(value)
    .by('type')
    .cases({ x: ({ size }) => size, y: ({ size }) => -size, none: () => 0 })
    .exhaustive()
