import { type Definition, describePair, type Pair } from './definition.js'

/** The definitions of a multimethod, at most one for a pair. */
export class Definitions {
  private readonly rows = new Map<object, Map<object, Definition>>()
  /** A replacement takes the place of the definition that it replaces. */
  private readonly inOrder: Definition[] = []

  /** Oldest first, which decides between unrelated classes that both claim a value. */
  all(): Definition[] {
    return [...this.inOrder]
  }

  /** Adds all or, if one is taken, none. */
  add(added: readonly Definition[], replace: boolean): void {
    const taken = !replace && added.find((definition) => this.at(definition))
    if (taken) throw new TypeError(`${describePair(taken)} is already defined. Pass { replace: true } to replace it`)
    for (const definition of added) {
      const replaced = this.at(definition)
      this.inOrder[replaced ? this.inOrder.indexOf(replaced) : this.inOrder.length] = definition
      const row = this.rows.get(definition.left.prototype) ?? new Map()
      this.rows.set(definition.left.prototype, row.set(definition.right.prototype, definition))
    }
  }

  /** Removes a pair's definition, and its other half if it came from `.either`. */
  remove(pair: Pair): void {
    const found = this.at(pair)
    if (!found) throw new TypeError(`${describePair(pair)} is not defined, so it cannot be removed`)
    const opposite = this.at({ left: pair.right, right: pair.left })
    this.delete(found)
    if (opposite && (opposite.mirrors === found || found.mirrors === opposite)) this.delete(opposite)
  }

  private at({ left, right }: Pair): Definition | undefined {
    return this.rows.get(left.prototype)?.get(right.prototype)
  }

  private delete(definition: Definition): void {
    const { left, right } = definition
    this.inOrder.splice(this.inOrder.indexOf(definition), 1)
    const row = this.rows.get(left.prototype)
    row?.delete(right.prototype)
    if (row?.size === 0) this.rows.delete(left.prototype)
  }
}
