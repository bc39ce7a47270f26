import { COMPILED } from '../compiled/contenders.js'
import { BY_KEY } from './by-key.js'
import { FAMILIES } from './families.js'
import { PAIRS } from './pairs.js'

export const CONTENDERS = [...PAIRS, ...BY_KEY, ...COMPILED, ...FAMILIES] as const

export type ContenderName = (typeof CONTENDERS)[number]['name']
