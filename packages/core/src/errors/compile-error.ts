import type { Marker } from '../tags/raw.js'

/** Nothing is assignable to this and it cannot be called, so the compiler prints it with its text. */
export interface CompileError<Message, Detail = ''> {
  readonly '~error': [Message, Detail, never]
}

/** A tag as a message shows it: `Label<'Circle' | 1 | null>` is `'Circle' | '1' | 'null'`. */
export type Label<Tags> = unknown extends Tags
  ? '_'
  : Tags extends Marker
    ? 'a value with no tag'
    : Tags extends symbol
      ? 'a symbol'
      : Tags extends object
        ? KindLabel<Tags>
        : string extends Tags
          ? 'any string'
          : number extends Tags
            ? 'any number'
            : bigint extends Tags
              ? 'any bigint'
              : Tags extends ''
                ? "''"
                : `${Tags & (string | number | bigint | boolean | null | undefined)}`

/** For `string & {}` and `string & Brand`. */
type KindLabel<Tags> = Tags extends string ? 'any string' : Tags extends number ? 'any number' : 'any bigint'

export type Unreachable<Case> = Spelled<'This case is unreachable: earlier cases cover it', Case>

export type Missing<Cases> = Spelled<'Cases are missing', Cases>

/** The compiler prints a plain alias by its name, and the result of a conditional in full. */
type Spelled<Message, Detail> = Message extends unknown ? CompileError<Message, Detail> : never
