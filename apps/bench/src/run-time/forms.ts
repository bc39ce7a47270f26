import type { Table } from './source.js'

export function withCases(t: Table): string {
  return t.cells(
    (cell) => `.with(${cell.map((place) => `'${t.tag(place)}'`)}, (${t.parameters}) => ${t.result(...cell)})`,
  )
}

export function nestedSwitch(t: Table): string {
  return `const dispatch = (${t.parameters}) => { ${switchesFrom(t, [])} }`
}

/** The switches on the values that are left, once the first ones are known to be at these places. */
export function switchesFrom(t: Table, start: number[]): string {
  const value = t.parameters[start.length]
  if (!value) return `return ${t.result(...start)}`
  return `switch (${value}.${t.path.join('.')}) { ${t.each((place) => `case '${t.tag(place)}': ${switchesFrom(t, [...start, place])}`)} }`
}
