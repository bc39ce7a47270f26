import * as Plot from '@observablehq/plot'
import { parseHTML } from 'linkedom'
import { figure } from './markdown.js'

export interface Point {
  readonly name: string
  readonly group: string
  readonly table: string
  readonly nanoseconds: number
}

/** A dot for each contender, in a panel for each size of table, as SVG. */
export function chartOf(points: readonly Point[]): string {
  const place = { x: 'nanoseconds', y: 'name', fx: 'table' }
  const chart = Plot.plot({
    document: parseHTML('<html></html>').document,
    width: 860,
    marginLeft: 200,
    marginRight: 30,
    marginBottom: 44,
    x: {
      type: 'log',
      domain: [8, 500_000],
      ticks: [10, 100, 1000, 10_000],
      tickFormat: ',',
      grid: true,
      label: 'Nanoseconds a call, log scale. Less is better',
      labelAnchor: 'center',
      labelArrow: false,
    },
    y: { label: null, grid: true },
    fx: { label: null, domain: [...new Set(points.map(({ table }) => table))] },
    color: { domain: ['ours', 'by hand', 'library'], range: ['#d9480f', '#868e96', '#1c7ed6'] },
    marks: [
      Plot.frame({ stroke: '#ccc' }),
      Plot.dot(points, { ...place, fill: 'group', r: 5, sort: { y: 'x', reduce: 'min' } }),
      Plot.text(points, {
        ...place,
        text: ({ nanoseconds }: Point) => figure(nanoseconds),
        dx: 10,
        textAnchor: 'start',
      }),
    ],
  })
  chart.setAttribute('xmlns', 'http://www.w3.org/2000/svg')
  chart.setAttribute('style', 'background: white; color: #222; font-size: 12px')
  return `${chart.outerHTML}\n`
}
