import { expect, test } from 'vitest'
import { chartOf } from './chart.js'

test('the chart is an SVG file with a dot and a figure for each point', () => {
  const svg = chartOf([
    { name: 'quick', group: 'ours', table: '4 by 4', nanoseconds: 12.34 },
    { name: 'slow', group: 'library', table: '4 by 4', nanoseconds: 5678 },
  ])
  expect(svg).toMatch(/^<svg [^>]*xmlns=/)
  expect(svg.match(/<circle/g)).toHaveLength(2)
  expect(svg).toMatch(/>12\.3<.*>5,680</)
})
