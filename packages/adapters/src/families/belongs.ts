import type { AnyAdapter, Descends, Erased, Or, VariantsOf } from '@match2/core/internal'
import type { AnyInstance, Generic } from '../classes/class.js'

/**
 * `[tag, whether it belongs]` for each tag that may belong to a class's family. For `Light` under
 * `{ Mesh, SpotLight, Lamp }` that is `['SpotLight', true] | ['Lamp', boolean]`, if `Lamp` is declared by an interface.
 */
export type Members<Given extends AnyAdapter, Parent> = Judged<
  EntriesOfShape<ClassEntries<VariantsOf<Given>>, AnyInstance<Parent>>,
  Given,
  AnyInstance<Parent>,
  MadeByFactory<Parent>
>

type ClassEntries<Variants, Name = keyof Variants> = Name extends keyof Variants ? [Name, Variants[Name]] : never

/** A subclass has its parent's shape. That rules out most tags, at a small part of the cost of `Descends`. */
type EntriesOfShape<Entry, Ancestor> = Extract<Entry, [unknown, Ancestor]>

type Judged<Entry, Given extends AnyAdapter, Ancestor, Made> = Entry extends [infer Name, infer Listed]
  ? IfAllMay<
      Name,
      AnswersOf<Listed, Given, Ancestor> | AnswerForUnseen<Given, Name> | ([Listed] extends [Made] ? never : [boolean])
    >
  : never

/** A key that lists several classes belongs if all of them do. */
type IfAllMay<Name, Answers> = [Answers] extends [[true]]
  ? [Name, true]
  : [Extract<Answers, [false]>] extends [never]
    ? [Name, boolean]
    : never

/** One `[answer]` for each class of a key. */
type AnswersOf<Listed, Given extends AnyAdapter, Ancestor> = unknown extends Listed | Ancestor
  ? [boolean]
  : Listed extends unknown
    ? [DescendsFromEach<Or<Erased<Listed, Given>, Listed>, Ancestor>]
    : never

/** Nothing is known of the classes that an array's type has dropped. */
type AnswerForUnseen<Given, Name> = '~partly known' extends keyof Given
  ? Name extends Given['~partly known']
    ? [boolean]
    : never
  : never

/** If the class may be one of several, as in `flag ? Light : Mesh`, a tag is sure to belong only if it does to each. */
type DescendsFromEach<Listed, Ancestor> = Ancestor extends unknown ? Descends<Listed, Ancestor> : never

/**
 * A generic function that returns a class makes a new one at each call, and the compiler sees one class with several
 * type arguments. This is what such a class makes, `Failure<404>` for `failure(404)`, and `unknown` for any other class.
 */
export type MadeByFactory<Class> =
  unknown extends Generic<Class>
    ? unknown
    : Class extends abstract new (
          ...args: infer Arguments
        ) => infer Made
      ? (new (...args: Arguments) => Made) & Pick<Class, keyof Class> extends Class
        ? Made
        : unknown
      : unknown
