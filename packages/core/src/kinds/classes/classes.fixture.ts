// The classes of the table in `rules.test-d.ts`.
import type { Listing } from './row.fixture.js'

export declare abstract class Animal {
  name: string
}
export declare class Bear extends Animal {}
export declare class Fish extends Animal {}
export declare class Cub extends Bear {
  age: number
}
export declare class Teddy extends Cub {
  soft: true
}
export declare class Pet extends Animal {
  owner?: string
}
export declare class Boat {
  name: string
  sails: number
}
export declare class Raft {
  name: string
}
export declare class None {}
export declare class NotFound extends Error {}
export declare class Gone extends NotFound {
  since: number
}
export declare class Box<T> {
  value: T
}
export declare class Twin<T> {
  value: T
}
export declare class Wrapper<T> extends Box<T> {}
export declare class Cached<T> extends Box<T> {
  age: number
}
export declare class Stale<T> extends Box<T> {
  since: number
}
export declare class Count extends Box<number> {}
export declare class Cell<T> extends Animal {
  onChange: (value: T) => T
}
export declare class Dial<T> {
  name: string
  onChange: (value: T) => T
}
export declare class Slider<T> extends Cell<T> {
  steps: number
}
export declare class Loose extends Animal {
  // biome-ignore lint/suspicious/noExplicitAny: it keeps the class from being a strict subtype
  name: any
}
export declare class Id<_Of> {
  text: string
}
export interface Named {
  name: string
}
export interface Aged extends Named {
  age: number
  id: 1
}
export type WithId = { id: 1 }
// biome-ignore lint/suspicious/noExplicitAny: what `fromClasses` gives a class that both takes and gives its parameter
export type Any = any
export type Boxes<Variants> = Listing<
  Variants,
  never,
  | typeof Box
  | typeof Twin
  | typeof Cached
  | typeof Stale
  | typeof Wrapper
  | typeof Sorted
  | typeof Frozen
  | typeof Keyed
  | typeof Many
  | typeof Titled
>
export type Cells<Variants> = Listing<Variants, never, typeof Cell | typeof Dial>
export declare class Upload {
  data: Any
}
export declare class TextUpload extends Upload {
  data: string
}
export declare class Sink<T> {
  put: (value: T) => void
}
export declare class Clock extends Date {}
export declare class Alarm extends Clock {
  at: number
}
export declare class Dated extends Box<Date> {}
export declare class Secret extends Animal {
  private key
}
export declare class Rex extends Animal {
  name: 'Rex'
}
export declare class Sized {
  length: number
}
declare const BearAndSized: new () => Bear & Sized
export declare class Hybrid extends BearAndSized {}
export interface Young {
  name: string
  age: number
}
export interface Yin<T> {
  value: T
}
export interface Yang<T> {
  value: T
}
export declare const Yin: { new <T>(): Yin<T>; prototype: Yin<Any> }
export declare const Yang: { new <T>(): Yang<T>; prototype: Yang<Any> }
export declare class Label {
  text: string
}
export declare class Sorted<T> extends Box<T> {
  sort(): void
}
export declare class Frozen<T> extends Box<Readonly<T>> {}
export declare class Keyed<T> extends Box<keyof T> {
  constructor(of: T)
}
export declare class Many<T> extends Box<T[]> {}
export declare class Titled<T> extends Box<string> {
  of: T
}
export interface Ying extends Yin<unknown> {
  half: 1
}
export declare class Refused extends Error {
  name: 'Refused'
}
export interface Explained extends Refused {
  why: string
}
export interface Failure extends Error {
  code?: string
}
export declare class Bytes extends Uint8Array {}
export declare class List<T> extends Array<T> {}
export declare class Point {
  x: number
}
