import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { balanceChange, describe, taxForm } from './records.js'

const operations = (entry) => [describe, balanceChange, taxForm].map((operation) => operation(entry))

test('three operations each have their own answer', () => {
  expect(operations({ kind: 'shareBuy', ticker: 'X', cents: 5 })).toEqual(['Shares in X', -5, 'capital'])
  expect(operations({ kind: 'pension', payer: 'P', cents: 5 })).toEqual(['Paid by P', 5, 'income'])
})

test('all 28 kinds are served', () => {
  const declared = readFileSync(new URL('records.ts', import.meta.url), 'utf8')
    .match(/(?<=kind: )'[^;}]+/g)
    .join()
  const kinds = declared.match(/\w+/g)
  expect(new Set(kinds).size).toBe(28)
  expect(kinds.map((kind) => Math.abs(operations({ kind, cents: 1 })[1]))).toEqual(Array(28).fill(1))
})
