// The builder for several values, and for several keys of one value. They differ in their sides and their first boxes.

import type { Box, IfSolid } from '../boxes/boxes.js'
import type { BoxGapLabels } from '../boxes/labels.js'
import type { Handlers } from '../cases/handler-types.js'
import type { Mistaken, Mode, Pinned, Unchecked } from '../cases/mode.js'
import type { ModeAfter } from '../cases/reach.js'
import type { ByStep, CaseStep, ExhaustiveStep, OtherwiseStep, Refused, ReturnsStep } from '../cases/step-types.js'
import type { CompileError } from '../errors/compile-error.js'
import type { CheckedKey, KeysSuit } from '../keys/checked-key.js'
import type { KeyGapLabels } from '../keys/labels.js'
import type { AllowedBoxes, KeySide, KeySides, PathsOf } from '../keys/sides.js'
import type { CheckedSource, Suits } from '../sides/checked-source.js'
import type { Stated } from '../sides/no-tag.js'
import type { NeededTags, Side } from '../sides/side.js'
import type { SideAgain, SideOf } from '../sides/side-of.js'
import type { CheckedSources, First, SelectorAt, WhenArguments, WithArguments } from './arguments.js'
import type { BoxesAfter, BoxReach, MatchedValues, NeededBoxes } from './reach.js'

/** `Each<[A, B], 0>` is `[0, 0]`. */
export type Each<Like extends readonly unknown[], Item> = { -readonly [Place in keyof Like]: Item }

/** For generic values this waits, as `Start` in `single/steps.ts` explains. */
export type StartValues<Given extends readonly unknown[], Sources, How extends Mode, Stage> = [
  Given[number],
  'now',
] extends [unknown, infer Now]
  ? BeginValues<
      { -readonly [Place in keyof Given]: SideOf<Given[Place], Sources[Place & keyof Sources], Now> },
      How,
      Stage
    >
  : never

type StartKeys<Value, Keys extends unknown[], How extends Mode, Stage> = [Value, 'now'] extends [unknown, infer Now]
  ? BeginKeys<KeySides<Value, Keys, Now>, How, Stage>
  : never

/** Values are independent, so one box holds all their combinations. */
type BeginValues<Sides, How extends Mode, Stage> = Sides extends Side[]
  ? MatchN<Sides, IfSolid<AllTags<Sides>>, never, How, Stage>
  : never

type AllTags<Sides extends Side[]> = { [Place in keyof Sides]: Sides[Place]['members'][0] }

type BeginKeys<Sides, How extends Mode, Stage> = Sides extends Side[]
  ? MatchN<Sides, AllowedBoxes<Sides>, never, How, Stage>
  : never

/** The builder after `.by` of `matchN`. */
type ManyBy<Sides extends Side[], Sources, How extends Mode> = {
  [Place in keyof Sides]: Suits<Sources[Place & keyof Sources], [Sides[Place]['value']]>
}[number] extends true
  ? StartValues<MatchedValues<Sides>, { [Place in keyof Sources]: Stated<Sources[Place]> }, How, 'by'>
  : BrokenValues<Sides, How>

/** The builder after a `.by` with several keys. A key typed `any` would pass for its error, so it gives no builder. */
export type KeysBy<Value, Keys extends unknown[], How extends Mode> =
  KeysSuit<Keys, Value> extends true
    ? StartKeys<Value, Keys, How, 'by'>
    : 0 extends 1 & Keys[number]
      ? CheckedKey<Keys[number], Value>
      : BrokenKeys<Keys, How>

/** The builder after `.returns`. */
type RestartMany<Sides extends Side[], How extends Mode> = Sides[0] extends KeySide
  ? StartKeys<Sides[0]['value'], PathsOf<Sides>, How, 'cases'>
  : [Sides[number]['value'], 'now'] extends [unknown, infer Now]
    ? BeginValues<{ [Place in keyof Sides]: SideAgain<Sides[Place], Now> }, How, 'cases'>
    : never

/** The builder after a mistake, which takes any case. */
type BrokenMany<Sides extends Side[], How extends Mode> = Sides[0] extends KeySide
  ? BrokenKeys<Sides, How>
  : BrokenValues<Sides, How>

export type BrokenValues<Like extends readonly unknown[], How extends Mode> = BeginValues<
  Each<Like, SideOf<Unchecked, '_tag'>>,
  Mistaken<How>,
  'by'
>

type BrokenKeys<Like extends unknown[], How extends Mode> = StartKeys<
  Unchecked,
  { [Place in keyof Like]: Place },
  Mistaken<How>,
  'by'
>

type NeededTagsOfEach<Sides extends Side[]> = { [Place in keyof Sides]: NeededTags<Sides[Place]> }

/**
 * A match on two to eight values, or on as many keys of one value, that is not closed yet. It is exported so that
 * declaration files can name it; let the compiler infer its type arguments.
 */
export interface MatchN<
  // To find out for itself that these must be the same in two builders, the checker takes 700,000 instantiations.
  in out Sides extends Side[],
  Open extends Box,
  Result,
  in out How extends Mode,
  in out Stage = 'cases',
> {
  /** For the compiler alone. It keeps builders with different results apart. */
  readonly '~result'?: Result

  /** For the lint plug-in, which writes the missing cases. */
  readonly '~gaps'?: {
    untagged?: 'can be named'
    boxes: NeededBoxes<Open, Sides>
    tags: NeededTagsOfEach<Sides>
    names: { [Place in keyof Sides]: Sides[Place]['names'] }
    allowed: NeededBoxes<AllowedBoxes<Sides>, Sides>
  }

  /** Says where the tags are, if not in `_tag`. */
  by: ByStep<
    Stage,
    {
      /** Says where all the tags are: `'type'`, a path such as `['meta', 'kind']`, or an adapter. */
      <const Source>(
        source: CheckedSource<Source, { [Place in keyof Sides]: [Sides[Place]['value']] }[number]>,
      ): ManyBy<Sides, Each<Sides, Source>, How>
      /** Says where the tag of each value is: in a property, at a path, or known to an adapter. */
      <const A, const B, const C, const D, const E, const F, const G, const H>(
        ...sources: CheckedSources<Sides, First<A, B, C, D, E, F, G, H>[Sides['length']]>
      ): ManyBy<Sides, [A, B, C, D, E, F, G, H], How>
    },
    BrokenMany<Sides, How>
  >

  /** Sets the result type, which is otherwise the union of the handlers' results. */
  returns: ReturnsStep<
    Stage,
    /** Sets the result type: every handler must return a `Pin`. */
    <Pin>() => RestartMany<Sides, Pinned<How, Pin>>,
    MatchN<Sides, Open, Result, How>
  >

  /** A case for a tag of each value or key. */
  with: CaseStep<
    Sides[number],
    How,
    /** A case: for each value or key a tag, a list of tags or `_`, and then the handler, whose values are narrowed. */
    <
      const A extends SelectorAt<Sides, '0'>,
      const B extends SelectorAt<Sides, '1'>,
      const C extends SelectorAt<Sides, '2'>,
      const D extends SelectorAt<Sides, '3'>,
      const E extends SelectorAt<Sides, '4'>,
      const F extends SelectorAt<Sides, '5'>,
      const G extends SelectorAt<Sides, '6'>,
      const H extends SelectorAt<Sides, '7'>,
      Out = never,
      Now = 'now',
    >(
      ...step: WithArguments<Sides, Open, How, First<A, B, C, D, E, F, G, H>[Sides['length']], Out>
    ) => MatchN<
      Sides,
      BoxesAfter<Open, First<A, B, C, D, E, F, G, H>[Sides['length']]>,
      Result | Out,
      ModeAfter<How, First<A, B, C, D, E, F, G, H>[Sides['length']][number], Now>
    >,
    BrokenMany<Sides, How>
  >

  /** A case with a guard. */
  when: CaseStep<
    Sides[number],
    How,
    /** A case that applies only if its guard holds. It does not count towards `.exhaustive()`. */
    <
      const A extends SelectorAt<Sides, '0'>,
      const B extends SelectorAt<Sides, '1'>,
      const C extends SelectorAt<Sides, '2'>,
      const D extends SelectorAt<Sides, '3'>,
      const E extends SelectorAt<Sides, '4'>,
      const F extends SelectorAt<Sides, '5'>,
      const G extends SelectorAt<Sides, '6'>,
      const H extends SelectorAt<Sides, '7'>,
      Given = unknown,
      Out = never,
      Now = 'now',
    >(
      ...step: WhenArguments<Sides, Open, How, First<A, B, C, D, E, F, G, H>[Sides['length']], Given, Out>
    ) => MatchN<Sides, Open, Result | Out, ModeAfter<How, First<A, B, C, D, E, F, G, H>[Sides['length']][number], Now>>,
    BrokenMany<Sides, How>
  >

  /** A table is for one tag or a pair. Use `.with`. */
  cases: Refused<CompileError<'Several keys or values have no .cases(). Use .with()'>, BrokenMany<Sides, How>, Handlers>

  /** Closes the match, and compiles only if no case is missing. `onUnknown` gets tags that the types do not list. */
  exhaustive: ExhaustiveStep<
    Sides[number],
    MatchedValues<Sides>,
    How,
    Result,
    Sides[0] extends KeySide
      ? KeyGapLabels<NeededBoxes<Open, Sides>, NeededBoxes<AllowedBoxes<Sides>, Sides>>
      : BoxGapLabels<NeededBoxes<Open, Sides>, NeededTagsOfEach<Sides>>
  >

  /** Closes the match with a handler for all that is left. */
  otherwise: OtherwiseStep<
    Sides[number],
    Stage,
    MatchedValues<Sides>,
    How,
    Result,
    BoxReach<Sides, Open, Each<Sides, unknown>>
  >
}
