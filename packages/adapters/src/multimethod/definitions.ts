import { type Definition, describePair, type Pair } from './definition.js'

/** The definitions of a multimethod, at most one for a pair. */
export class Definitions {
  private readonly rows = new Map<object, Map<object, Definition>>()

  all(): Definition[] {
    return [...this.rows.values()].flatMap((row) => [...row.values()])
  }

  /** Adds all or, if one is taken, none. */
  add(added: readonly Definition[], replace: boolean): void {
    const taken = !replace && added.find((definition) => this.at(definition))
    if (taken) throw new TypeError(`${describePair(taken)} is already defined. Pass { replace: true } to replace it`)
    for (const definition of added) {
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

  private delete({ left, right }: Pair): void {
    const row = this.rows.get(left.prototype)
    row?.delete(right.prototype)
    if (row?.size === 0) this.rows.delete(left.prototype)
  }
}
