import { BY_KEY } from './by-key.js'
import { PAIRS } from './pairs.js'

export const CONTENDERS = [...PAIRS, ...BY_KEY] as const

export type ContenderName = (typeof CONTENDERS)[number]['name']
