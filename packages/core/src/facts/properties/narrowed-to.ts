import type { Fits, IsNever, IsSame } from '../../checker/checks.js'
import type { OrConstraint } from '../../checker/constraint.js'
import type { Raw } from '../../tags/raw.js'
import type { Tag } from '../../tags/tag.js'
import type { TagsIn, ValueAt } from './property-facts.js'

/**
 * What a member must also be for its tag to be one of some raw `Tags`:
 * for `{ type: 'a' | 'b' }`, the path `['type']` and the tag `'a'`, that is `{ readonly type: 'a' }`.
 */
export type NarrowedTo<Member, Keys, Tags> = Member extends Tag
  ? Tags
  : Keys extends readonly [infer Key extends keyof Member, ...infer Rest]
    ? WithField<Member, Key, LinksWith<OrConstraint<Member[Key], Tags>, Rest, Tags>>
    : unknown

export type WithField<Member, Key extends keyof Member, Content> = [{}, undefined] extends [Pick<Member, Key>, Content]
  ? Partial<Field<Key, Content>>
  : [Key, IsSame<Pick<Member, Key>, Readonly<Pick<Member, Key>>>] extends [keyof Settable<never, never>, false]
    ? Settable<Content, Member[Key]>[Key & keyof Settable<never, never>]
    : Field<Key, Content>

/** It is `readonly` so that the member's own modifier decides, and a conditional so that its name does not show. */
type Field<Key extends PropertyKey, Content> = Key extends unknown ? { readonly [Name in Key]: Content } : never

/**
 * In a `switch`, the case for `'on'` may still write `lamp.status = 'off'`. Only an accessor reads one type and takes
 * another, and a mapped type cannot make one, so the usual keys are spelled out.
 */
interface Settable<Read, Written> {
  _tag: { get _tag(): Read; set _tag(tag: Written) }
  type: { get type(): Read; set type(tag: Written) }
  kind: { get kind(): Read; set kind(tag: Written) }
  status: { get status(): Read; set status(tag: Written) }
  state: { get state(): Read; set state(tag: Written) }
  done: { get done(): Read; set done(tag: Written) }
  mode: { get mode(): Read; set mode(tag: Written) }
  phase: { get phase(): Read; set phase(tag: Written) }
  step: { get step(): Read; set step(tag: Written) }
  stage: { get stage(): Read; set stage(tag: Written) }
  role: { get role(): Read; set role(tag: Written) }
  active: { get active(): Read; set active(tag: Written) }
  enabled: { get enabled(): Read; set enabled(tag: Written) }
  visible: { get visible(): Read; set visible(tag: Written) }
  open: { get open(): Read; set open(tag: Written) }
  checked: { get checked(): Read; set checked(tag: Written) }
  selected: { get selected(): Read; set selected(tag: Written) }
  loading: { get loading(): Read; set loading(tag: Written) }
  completed: { get completed(): Read; set completed(tag: Written) }
  level: { get level(): Read; set level(tag: Written) }
  priority: { get priority(): Read; set priority(tag: Written) }
  direction: { get direction(): Read; set direction(tag: Written) }
  turn: { get turn(): Read; set turn(tag: Written) }
  color: { get color(): Read; set color(tag: Written) }
  theme: { get theme(): Read; set theme(tag: Written) }
  view: { get view(): Read; set view(tag: Written) }
  variant: { get variant(): Read; set variant(tag: Written) }
  value: { get value(): Read; set value(tag: Written) }
  tag: { get tag(): Read; set tag(tag: Written) }
}

/** The members of a link's type that lead to one of the tags, narrowed in turn. */
type LinksWith<Link, Rest, Tags> = Link extends unknown
  ? Fits<Raw<TagsIn<ValueAt<Link, Rest, Tags>>>, Tags> extends true
    ? Link
    : IsNever<Raw<TagsIn<ValueAt<Link, Rest, Tags>>> & Tags> extends true
      ? never
      : Rest extends readonly []
        ? Link & Tags
        : Link & NarrowedTo<Link, Rest, Tags>
  : never
