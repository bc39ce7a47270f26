import type { Node, Span } from 'oxc-parser'
import { type Constant, UNTAGGED } from '../syntax/constants.js'
import type { Module } from '../syntax/module.js'
import type { Code } from './code.js'
import type { Names } from './support.js'

export const ANY = 'any'

/** The tag of a value that its adapter does not know. */
const UNLISTED = Symbol('unlisted')

/** One side of a case: any tag, known tags, or a test of what is only known at run time. */
export type Selector = typeof ANY | readonly Constant[] | ((tag: string) => Code)

export interface Case {
  readonly selectors: readonly Selector[]
  /** Asked once the selectors fit. */
  readonly condition?: Code | undefined
  /** Saves what `call` needs from variables that the next step overwrites. */
  readonly keep: readonly Code[]
  /** Two cases may share one, and it is then written once. */
  readonly call: Code
  /** Given if `call` does no more than pass `args` to a function that is written in place. */
  readonly inPlace?: { readonly handler: Node; readonly args: readonly Code[] } | undefined
}

/** A statement, or the value to give to a variable. */
export interface Effect {
  readonly variable?: string
  readonly code: Code
}

/** Statements that run whatever the tags are, then cases that are tried unless one has been chosen. */
export interface Stage {
  readonly effects: Effect[]
  readonly cases: Case[]
  /** Taken in the place of the cases' own tests. `choose` gives the chosen case's number, from that so far and that of the first here. */
  readonly detour?: { readonly when: string; readonly choose: (chosen: string, first: number) => string }
}

export interface File {
  readonly module: Module
  readonly names: Names
  /** The nodes that a compiled match turns into a block. */
  readonly blocks: ReadonlySet<Span>
}

/** What one chain does, in the order in which the library would do it. */
export class Plan {
  readonly stages: Stage[] = [{ effects: [], cases: [] }]
  readonly variables: Set<string> = new Set()
  readonly values: readonly string[]
  areTagsRead = false
  /** For the error of a miss, if any source is only known at run time: the variable of each, or `0`. */
  readonly sources: string[] = []
  private readonly done = new Set<string>()
  private scratches = 0
  private isSealed = false

  constructor(
    readonly file: File,
    count: number,
    private readonly tagCount: number,
  ) {
    this.values = Array.from({ length: count }, (_item, at) => `${file.names.prefix}value${at}`)
  }

  /** A variable of this match alone. That of a match inside it may have the same name, and hides it. */
  variable(name: string): string {
    const variable = this.file.names.prefix + name
    this.variables.add(variable)
    return variable
  }

  get tags(): string[] {
    return Array.from({ length: this.tagCount }, (_item, side) => this.variable(`tag${side}`))
  }

  /** Whether all the tags are read from one value. */
  get hasSeveralKeys(): boolean {
    return this.tagCount > this.values.length
  }

  /** A variable that lasts for one step. With one for each argument, a long chain's frame would cut recursion short. */
  scratch(): string {
    return this.variable(`arg${this.scratches++}`)
  }

  nextStep(): void {
    this.scratches = 0
  }

  effect(code: Code): void {
    this.push({ code })
  }

  /** Evaluates the user's code into a variable. It may end up outside the match, so it can use none of its variables. */
  assign(variable: string, code: Code): void {
    this.push({ variable, code })
  }

  /** For a check whose answer cannot change. */
  effectOnce(key: string, code: Code): void {
    if (!this.done.has(key)) this.effect(code)
    this.done.add(key)
  }

  /** Reads a name, as the library's caller would, if that may throw because it has no value yet. */
  touch(name: Node, text: string = this.file.module.textOf(name)): void {
    const { module } = this.file
    const binding = module.bindingOf(name)
    if (!binding || !module.isReady(name, binding)) this.effectOnce(module.textOf(name), text)
  }

  touchAll(constants: readonly Constant[]): void {
    for (const { holder } of constants) if (holder) this.touch(holder.name, holder.read)
  }

  /** A selector with the tags that its `untagged` takes. */
  spelledOut(selector: Selector): Selector {
    if (typeof selector !== 'object' || !selector.some(({ value }) => value === UNTAGGED)) return selector
    const unlisted = { value: UNLISTED, text: this.file.names.support('unlisted') }
    return [unlisted, { value: undefined, text: 'void 0' }, { value: null, text: 'null' }, ...selector]
  }

  add(one: Case): void {
    this.stages.at(-1)?.cases.push({ ...one, selectors: one.selectors.map((selector) => this.spelledOut(selector)) })
    const isLive = one.selectors.some((selector) => typeof selector === 'function')
    this.isSealed ||= isLive || one.condition !== undefined || one.keep.length > 0
  }

  /** A stage that nothing joins. */
  addStage(stage: Stage): void {
    this.stages.push(stage, { effects: [], cases: [] })
    this.isSealed = false
  }

  /** Comparing known tags cannot be observed, so an effect may go before such cases, and they stay in one stage. */
  private push(effect: Effect): void {
    if (this.isSealed) this.stages.push({ effects: [], cases: [] })
    this.isSealed = false
    this.stages.at(-1)?.effects.push(effect)
  }
}
