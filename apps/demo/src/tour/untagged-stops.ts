import { changes } from '../scenarios/json-diff.js'
import type { Stop } from './print.js'

export const jsonDiff: Stop = {
  title: 'Values with no tag: a diff of two JSON values',
  source: 'json-diff.ts',
  lines: () =>
    changes({ name: 'tea', sizes: [1, 2], offer: { off: 5 } }, { name: 'Tea', sizes: [1, 2, 3], stock: null }),
}
