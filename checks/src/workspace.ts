import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url))

/** The published packages: each one's folder by its name. */
export const PACKAGES: Record<string, string> = {
  '@match2/core': join(ROOT, 'packages/core'),
  match2: join(ROOT, 'packages/match2'),
  '@match2/adapters': join(ROOT, 'packages/adapters'),
}
