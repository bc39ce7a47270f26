/** A canvas cannot read the style sheet's `light-dark()`, so what it draws has both colours here. */
export interface Colour {
  readonly light: string
  readonly dark: string
}

export type Scheme = keyof Colour
