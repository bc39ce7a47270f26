const NAMES = 'Circle Rect Segment Polygon Capsule Ellipse Point Ray Arc Ring Star Mesh Sprite Path Plane Sector'.split(
  ' ',
)

/** What a table dispatches on. */
export interface Subject {
  /** How many values a call takes. The default is two. */
  readonly values?: number
  /** The keys that lead to a value's tag. The default is `_tag`. */
  readonly path?: readonly string[]
}

/**
 * Spells out the code of one full table. Contenders are written out as source because a loop would make all their
 * handlers one function to the engine, which no real program has.
 */
export class Table {
  readonly places: readonly number[]
  readonly parameters: readonly string[]
  readonly path: readonly string[]

  /** Tables with different `copy` numbers share no tag and no shape. */
  constructor(
    readonly size: number,
    readonly copy = 0,
    { values = 2, path = ['_tag'] }: Subject = {},
  ) {
    this.parameters = [...'abcdef'].slice(0, values)
    this.path = path
    this.places = [...Array(size).keys()]
  }

  tag(place: number): string {
    return `${NAMES[place]}${this.copy || ''}`
  }

  field(place: number): string {
    return `field${this.copy}x${place}`
  }

  /** What every contender computes for a cell, which is one place for each value. */
  result(...cell: number[]): string {
    const fields = cell.map((place, at) => `${this.parameters[at]}.${this.field(place)}`)
    return `${fields.join(' + ')} + ${cell.reduce((sum, place) => sum * this.size + place)}`
  }

  each(write: (place: number) => string): string {
    return this.places.map(write).join('\n')
  }

  pairs(write: (left: number, right: number) => string): string {
    return this.each((left) => this.each((right) => write(left, right)))
  }

  cells(write: (cell: number[]) => string, start: number[] = []): string {
    return start.length === this.parameters.length
      ? write(start)
      : this.each((place) => this.cells(write, [...start, place]))
  }

  /** The property that holds a tag, as in a literal: `meta: { kind: 'Circle' }`. */
  tagProperty(place: number): string {
    return `${this.path.join(': { ')}: '${this.tag(place)}'${' }'.repeat(this.path.length - 1)}`
  }

  /** Plain objects, each kind with a shape of its own. */
  objects(): string {
    return `const makers = [${this.each((place) => `(n) => ({ ${this.tagProperty(place)}, ${this.field(place)}: n }),`)}]`
  }

  /** Instances, each kind with a class of its own. */
  classes(methods: (place: number) => string = () => ''): string {
    const declare = (place: number): string =>
      `class ${this.tag(place)} extends Base { constructor(n) { super(); this.${this.field(place)} = n }\n${methods(place)} }`
    return `class Base {}
      ${this.each(declare)}
      const classes = { ${this.each((place) => `${this.tag(place)},`)} }
      const makers = Object.values(classes).map((Kind) => (n) => new Kind(n))`
  }
}
