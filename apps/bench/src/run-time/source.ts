const NAMES = 'Circle Rect Segment Polygon Capsule Ellipse Point Ray Arc Ring Star Mesh Sprite Path Plane Sector'.split(
  ' ',
)

/**
 * Spells out the code of one full table. Contenders are written out as source because a loop would make all their
 * handlers one function to the engine, which no real program has.
 */
export class Table {
  readonly places: readonly number[]

  /** Tables with different `copy` numbers share no tag and no shape. */
  constructor(
    readonly size: number,
    readonly copy = 0,
  ) {
    this.places = [...Array(size).keys()]
  }

  tag(place: number): string {
    return `${NAMES[place]}${this.copy || ''}`
  }

  field(place: number): string {
    return `field${this.copy}x${place}`
  }

  /** What every contender computes for a pair. */
  result(left: number, right: number): string {
    return `a.${this.field(left)} + b.${this.field(right)} + ${left * this.size + right}`
  }

  each(write: (place: number) => string): string {
    return this.places.map(write).join('\n')
  }

  pairs(write: (left: number, right: number) => string): string {
    return this.each((left) => this.each((right) => write(left, right)))
  }

  /** Plain objects, each kind with a shape of its own. */
  objects(): string {
    return `const makers = [${this.each((place) => `(n) => ({ _tag: '${this.tag(place)}', ${this.field(place)}: n }),`)}]`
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
