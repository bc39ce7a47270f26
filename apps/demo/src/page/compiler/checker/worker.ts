import declarations from 'virtual:declarations'
import { expose } from 'comlink'
import { createChecker } from './checker.js'

expose(createChecker(declarations))
