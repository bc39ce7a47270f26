import type { CompileError } from '@match2/core/internal'

export type Count = 2 | 3 | 4 | 5 | 6 | 7 | 8

type WrongCount = 'A match takes two to eight values'

/** The error is no list, so it fits nothing. It is here for the compiler to print. */
export type TwoToEight<List = readonly unknown[]> = List extends readonly unknown[]
  ? (List & { length: 2 | 3 | 4 | 5 | 6 | 7 | 8 }) | (List & CompileError<WrongCount>)
  : never

/** The parameters of `matchN`. */
export type Counted<Given extends readonly unknown[]> = Given['length'] extends Count
  ? Given
  : [CompileError<WrongCount>, ...unknown[]]
