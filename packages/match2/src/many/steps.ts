import type {
  Afresh,
  ByStep,
  CheckedSource,
  ExhaustiveStep,
  Mistaken,
  Mode,
  ModeAfter,
  NeededTags,
  OtherwiseStep,
  Pinned,
  ReturnsStep,
  Side,
  SideOf,
  Step,
  Suits,
  Unchecked,
  Unpinned,
} from '@match2/core/internal'
import type { At, CheckedSources, First, Ordinals, WhenArguments, WithArguments } from './arguments.js'
import type { Box, IfSolid } from './boxes.js'
import type { Count } from './count-types.js'
import type { GapLabels } from './labels.js'
import type { After, Needed, ReachOf } from './reach.js'

type Values = readonly unknown[]

export type MatchNStart<
  Given extends Values,
  Built extends boolean,
  Extra extends Values,
> = Given['length'] extends Count
  ? Start<Given, Each<Given, '_tag'>, Unpinned<Built, Extra>, 'start'>
  : Broken<Given, Unpinned<Built, Extra>>

type Each<Like extends Values, Item> = { -readonly [Place in keyof Like]: Item }

/** For generic values this waits, as `Start` in core's `single/steps.ts` explains. */
type Start<Given extends Values, Sources, How extends Mode, Stage> = [Given[number], 'now'] extends [unknown, infer Now]
  ? Begin<{ -readonly [Place in keyof Given]: SideOf<Given[Place], Sources[Place & keyof Sources], Now> }, How, Stage>
  : never

type Restart<Sides extends Side[], How extends Mode> = [Sides[number]['value'], 'now'] extends [unknown, infer Now]
  ? Begin<{ [Place in keyof Sides]: Afresh<Sides[Place], Now> }, How, 'cases'>
  : never

type By<Sides extends Side[], Sources, How extends Mode> = {
  [Place in keyof Sides]: Suits<Sources[Place & keyof Sources], [Sides[Place]['value']]>
}[number] extends true
  ? Start<ValuesOf<Sides>, Sources, How, 'by'>
  : Broken<Sides, How>

type Begin<Sides, How extends Mode, Stage> = Sides extends Side[]
  ? MatchN<Sides, IfSolid<AllTags<Sides>>, never, How, Stage>
  : never

type Broken<Like extends Values, How extends Mode> = Begin<Each<Like, SideOf<Unchecked, '_tag'>>, Mistaken<How>, 'by'>

type ValuesOf<Sides extends Side[]> = { [Place in keyof Sides]: Sides[Place]['value'] }

type AllTags<Sides extends Side[]> = { [Place in keyof Sides]: Sides[Place]['members'][0] }

type TagsOf<Sides extends Side[]> = { [Place in keyof Sides]: NeededTags<Sides[Place]> }

/**
 * A match on two to eight values that is not closed yet. It is exported so that declaration files can name it; its type
 * arguments are the compiler's bookkeeping, not for writing by hand.
 */
export interface MatchN<
  // To find out for itself that these must be the same in two builders, the checker takes 700,000 instantiations.
  in out Sides extends Side[],
  Open extends Box,
  Result,
  in out How extends Mode,
  in out Stage = 'cases',
> {
  /** For the compiler alone. Without it, a builder would pass for one whose handlers return less. */
  readonly '~result'?: Result

  /** For the lint plug-in, which writes the missing cases. */
  readonly '~gaps'?: {
    boxes: Needed<Open, Sides>
    tags: TagsOf<Sides>
    names: { [Place in keyof Sides]: Sides[Place]['names'] }
  }

  /** Says where the tags are, if not in `_tag`. */
  by: ByStep<
    Stage,
    {
      /** Says where all the tags are: `'type'`, a path such as `['meta', 'kind']`, or an adapter. */
      <const Source>(
        source: CheckedSource<Source, { [Place in keyof Sides]: [Sides[Place]['value']] }[number]>,
      ): By<Sides, Each<Sides, Source>, How>
      /** Says where the tag of each value is: in a property, at a path, or known to an adapter. */
      <const A, const B, const C, const D, const E, const F, const G, const H>(
        ...sources: CheckedSources<Sides, [A, B, C, D, E, F, G, H]>
      ): By<Sides, [A, B, C, D, E, F, G, H], How>
    },
    Broken<Sides, How>
  >

  /** Fixes the result type, which is otherwise the union of the handlers' results. */
  returns: ReturnsStep<
    Stage,
    /** Fixes the result type: every handler must return a `Pin`. */
    <Pin>() => Restart<Sides, Pinned<How, Pin>>,
    MatchN<Sides, Open, Result, How>
  >

  /** A case for a tag of each value. */
  with: Step<
    Sides[number],
    /** A case: for each value a tag, a list of tags or `_`, and then the handler, which gets them all, narrowed. */
    <
      const A extends At<Sides, '0'>,
      const B extends At<Sides, '1'>,
      const C extends At<Sides, '2'>,
      const D extends At<Sides, '3'>,
      const E extends At<Sides, '4'>,
      const F extends At<Sides, '5'>,
      const G extends At<Sides, '6'>,
      const H extends At<Sides, '7'>,
      Out = never,
      Now = 'now',
    >(
      ...step: WithArguments<Sides, Open, How, First<Ordinals[Sides['length']], [A, B, C, D, E, F, G, H]>, Out>
    ) => MatchN<
      Sides,
      After<Open, First<Ordinals[Sides['length']], [A, B, C, D, E, F, G, H]>>,
      Result | Out,
      ModeAfter<How, First<Ordinals[Sides['length']], [A, B, C, D, E, F, G, H]>[number], Now>
    >,
    Broken<Sides, How>
  >

  /** A case with a guard. */
  when: Step<
    Sides[number],
    /** A case that applies only if its guard holds. It does not count towards `.exhaustive()`. */
    <
      const A extends At<Sides, '0'>,
      const B extends At<Sides, '1'>,
      const C extends At<Sides, '2'>,
      const D extends At<Sides, '3'>,
      const E extends At<Sides, '4'>,
      const F extends At<Sides, '5'>,
      const G extends At<Sides, '6'>,
      const H extends At<Sides, '7'>,
      Given = unknown,
      Out = never,
      Now = 'now',
    >(
      ...step: WhenArguments<Sides, Open, How, First<Ordinals[Sides['length']], [A, B, C, D, E, F, G, H]>, Given, Out>
    ) => MatchN<
      Sides,
      Open,
      Result | Out,
      ModeAfter<How, First<Ordinals[Sides['length']], [A, B, C, D, E, F, G, H]>[number], Now>
    >,
    Broken<Sides, How>
  >

  /** Closes the match, and compiles only if all is covered. `onUnknown` gets tags that the types do not list. */
  exhaustive: ExhaustiveStep<Sides[number], ValuesOf<Sides>, How, Result, GapLabels<Needed<Open, Sides>, TagsOf<Sides>>>

  /** Closes the match with a handler for all that is left. */
  otherwise: OtherwiseStep<Sides[number], ValuesOf<Sides>, How, Result, ReachOf<Sides, Open, Each<Sides, unknown>>>
}
