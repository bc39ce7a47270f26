import { join } from 'node:path'
import { ROOT } from './workspace.js'

/** Holds a folder of frozen programs for each release. */
export const RELEASED: string = join(ROOT, 'checks/released')

/** Stands between the blocks of a frozen page. */
export const NEXT_BLOCK = '\n\n// Next block\n'

/** What the frozen programs are compiled with. The peers' own declarations are not ours to check. */
export const OPTIONS: object = {
  skipLibCheck: true,
  lib: ['esnext', 'dom'],
  types: ['node'],
  jsx: 'react-jsx',
  allowJs: true,
}
