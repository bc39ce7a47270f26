import type { Subject, Table } from './source.js'

export interface Contender extends Subject {
  readonly name: string
  readonly group: 'ours' | 'by hand' | 'library'
  /** A module that defines `makers`, one for each kind of value, and `dispatch`. */
  readonly source: (table: Table) => string
  /** How many such modules run in one process. */
  readonly copies?: number
}
