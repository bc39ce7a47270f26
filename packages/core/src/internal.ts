// For `match2` and `@match2/adapters` alone, which depend on one exact version. Any release may change it.

export { type Callback, toCallback } from './cases/callback.js'
export type { CaseGuard, CaseHandler, Guarded, Handlers } from './cases/handler-types.js'
export type { Mistaken, Mode, Pinned, Returned, Unchecked, Unpinned } from './cases/mode.js'
export type { Dead, ModeAfter, Selecting } from './cases/reach.js'
export { fits } from './cases/selector.js'
export type { BlankTags, Covers, Named, Reaches, RefusedList, Selector } from './cases/selector-types.js'
export type {
  ByStep,
  CaseStep,
  ComparingStep,
  ExhaustiveStep,
  OtherwiseStep,
  ReturnsStep,
  Step,
  TableStep,
} from './cases/step-types.js'
export { entriesOf, entryFor } from './cases/table.js'
export type {
  AnyTable,
  CheckedEntry,
  CheckedLate,
  Hint,
  IfKnown,
  IfPlain,
  KeyReaches,
  KeysCover,
  KeysFor,
  ModeAfterTable,
  OtherKeys,
  ResultsOf,
} from './cases/table-types.js'
export type { Flat, IsItself, IsSame, Or } from './checker/checks.js'
export type { Constraint } from './checker/constraint.js'
export type { Descends, IsClass } from './checker/descent.js'
export { Builder } from './engine/builder.js'
export type { Case } from './engine/case.js'
export { CaseIndex } from './engine/case-index.js'
export type { CompileError, Label } from './errors/compile-error.js'
export { describeClass, describeTag } from './errors/describe.js'
export { noMatch } from './errors/no-match.js'
export { recordErrors } from './errors/own-errors.js'
export type { CoveredBy, Erased, VariantsOf } from './facts/adapter-types.js'
export type { IsTypeLiteral, OrReadonly } from './facts/overlap.js'
export { checkSelectors, MOST } from './keys/count.js'
export type { KindOf, OfKind } from './kinds/table.js'
export { InlineMatchN } from './many/inline-match-n.js'
export type { BrokenValues, Each, StartValues } from './many/steps.js'
export type { CheckedSource, Suits } from './sides/checked-source.js'
export type { Stated } from './sides/no-tag.js'
export type { HiddenTags, Narrow, NeededTags, OptionalTags, Side } from './sides/side.js'
export type { SideAgain, SideOf } from './sides/side-of.js'
export { type AnyAdapter, type Contract, contractOf, indexIn } from './sources/adapter.js'
export { readTag, type Source, toSource } from './sources/source.js'
export { unlistedError } from './sources/unlisted-error.js'
export type { IsLiteral, IsSeveral, Marker, Unlisted, Unnamed } from './tags/raw.js'
export { isKey, isObject } from './tags/tag.js'
