import type { Label } from '../errors/compile-error.js'
import type { IsSeveral } from '../tags/raw.js'
import type { Box } from './boxes.js'

/**
 * `BoxLabels<['A' | 'B', unknown, 'X']>` is `'A × _ × X' | 'B × _ × X'`. A box may hold millions of combinations, so it
 * is spelled out only so far: every tag of the first place that has several, five of the next two, and one of the rest.
 */
export type BoxLabels<Boxes extends Box> = Boxes extends unknown ? LabelsFrom<Boxes, [unknown, Five, Five]> : never

type Five = [0, 0, 0, 0, 0]

type LabelsFrom<Of, Allowances> = Of extends [infer Tags, ...infer Rest]
  ? [IsSeveral<Tags>, Allowances] extends [true, [infer Allowance, ...infer Later]]
    ? Before<Label<Allowance extends Box ? SomeOf<Tags, Allowance> : Tags>, Rest, Later>
    : Before<Label<SomeOf<Tags, [0]>>, Rest, Allowances>
  : never

type Before<Text extends string, Rest, Allowances> = Rest extends []
  ? Text
  : `${Text} × ${LabelsFrom<Rest, Allowances>}`

/** As many of the tags as `Count` has items. */
type SomeOf<Tags, Count, One = OneOf<Tags>> = Count extends [unknown, ...infer Fewer]
  ? One | SomeOf<Exclude<Tags, One>, Fewer>
  : never

/** Inference from an intersection of functions takes the last. */
type OneOf<Tags> = (Tags extends unknown ? (give: () => Tags) => void : never) extends (give: infer All) => void
  ? All extends () => infer One
    ? One
    : never
  : never

/**
 * Names the gaps among `All` combinations, with `_` in a place where every tag is missing. Earlier cases may have cut
 * such a gap into several boxes, so the others count too: `['A', 'X']` beside `['A' | 'B', 'Y']` is `'A × _'`.
 */
export type BoxGapLabels<Gaps extends Box, All extends Box, Each extends Box = Gaps> = Each extends unknown
  ? BoxLabels<Widened<Each, Gaps, All, []>>
  : never

/** The first place keeps its tags if no other has any, as `_ × _ × _` would name nothing. */
type Widened<Rest, Gaps extends Box, All extends Box, Done extends Box> = Rest extends [infer Tags, ...infer Later]
  ? Widened<
      Later,
      Gaps,
      All,
      [
        ...Done,
        IsWhole<All[Done['length']], Including<Gaps, [...Done, never, ...Later], All>[Done['length']]> extends true
          ? unknown
          : Tags,
      ]
    >
  : Done extends [unknown, ...infer Others]
    ? { [Place in keyof Done]: unknown } extends Done
      ? [All[0], ...Others]
      : Done
    : never

type IsWhole<All, Missing> = [IsSeveral<All>, All] extends [true, Missing] ? true : false

/** The gaps that include a box. */
type Including<Gaps extends Box, Of extends Box, All extends Box> = Gaps extends unknown
  ? { [Place in keyof Of]: Of[Place] & All[Place & keyof All] } extends Gaps
    ? Gaps
    : never
  : never
