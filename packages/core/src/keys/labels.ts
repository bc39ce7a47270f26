import type { Box, BoxesWithin } from '../boxes/boxes.js'
import type { BoxLabels } from '../boxes/labels.js'
import type { IsNever } from '../checker/checks.js'
import type { IsSeveral, Unnamed } from '../tags/raw.js'

/** Names the gaps among the `Allowed` combinations of several keys: `'Loading × _' | 'Done × Err'`. */
export type KeyGapLabels<Gaps extends Box, Allowed extends Box> = BoxLabels<WidenedGaps<Gaps, Allowed>>

/**
 * The gaps, with `unknown` for a key where that takes in nothing but gaps: all the tags that it can have there, or a key
 * that the variant lacks. It goes from the last key to the first, which most often names the variant.
 */
export type WidenedGaps<Gaps extends Box, Allowed extends Box, Each extends Box = Gaps> = Each extends unknown
  ? WidenedFromEnd<Each, [], Gaps, Allowed>
  : never

/** The first key keeps its tags if no other has any, as `_ × _` would name nothing. */
type WidenedFromEnd<Front, Done extends Box, Gaps extends Box, Allowed extends Box> = Front extends [
  ...infer Earlier,
  infer Tags,
]
  ? [Earlier, { [Place in keyof Done]: unknown }] extends [[], Done]
    ? [Tags, ...Done]
    : WidenedFromEnd<
        Earlier,
        [
          IsWildcard<BoxesWithin<Allowed, [...Earlier, unknown, ...Done]>, Earlier['length'], Gaps> extends true
            ? unknown
            : Tags,
          ...Done,
        ],
        Gaps,
        Allowed
      >
  : Done

/** Whether `_` is the best name at a place, where it would take these boxes. It is not for one tag that a case can name. */
type IsWildcard<Taken extends Box, At extends number, Gaps extends Box> = true extends
  | IsSeveral<Taken[At]>
  | (Taken[At] extends undefined | Unnamed ? true : false)
  ? IsNever<NotAllGaps<Taken, At, Gaps>>
  : false

/** Earlier cases may have cut a gap into several boxes, so all those count that differ only at this place. */
type NotAllGaps<Taken extends Box, At extends number, Gaps extends Box> = Taken extends unknown
  ? [Taken[At]] extends [GapsAround<Gaps, { [Place in keyof Taken]: Place extends `${At}` ? never : Taken[Place] }>[At]]
    ? never
    : Taken
  : never

type GapsAround<Gaps extends Box, Of> = Gaps extends unknown ? (Of extends Gaps ? Gaps : never) : never
