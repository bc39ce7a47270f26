import { fileURLToPath } from 'node:url'

export { PACKAGES } from '@match2/tooling/packages'

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url))

/** The packages that run in users' programs. The others are plug-ins for their tools. */
export const LIBRARIES: readonly string[] = ['@match2/core', 'match2', '@match2/adapters']
