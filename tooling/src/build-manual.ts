// Puts the manual into the package in the current folder.
import { rmSync } from 'node:fs'
import { llmsText, manualFiles } from './manual.js'
import { writeFiles } from './scratch.js'

rmSync('docs', { recursive: true, force: true })
writeFiles('docs', manualFiles())
writeFiles('.', { 'llms.txt': llmsText((name) => `docs/${name}`) })
