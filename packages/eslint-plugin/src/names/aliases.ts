import { posix } from 'node:path'
import type { Services } from '../types/services.js'

/** An entry of tsconfig's `paths`, such as `'@shop/*': ['./libs/shop/*']`. */
export interface Alias {
  /** `'@shop/*'` */
  readonly pattern: string
  /** `'/repo/libs/shop/*'` */
  readonly target: string
  /** `'/repo/libs/shop/'` */
  readonly folder: string
}

export function aliasesOf({ options, directory }: Services): Alias[] {
  const { paths = {}, baseUrl, pathsBasePath } = options
  const base = String(baseUrl ?? pathsBasePath ?? directory)
  return Object.entries(paths).flatMap(([pattern, targets]) =>
    targets.map((each) => {
      const target = /^(\/|\w:)/.test(each) ? each : posix.join(base, each)
      return { pattern, target, folder: folderOf(target) }
    }),
  )
}

/** What the star stands for: `'kinds'` for `'@shop/*'` and `'@shop/kinds'`. */
export function starIn(pattern: string, text: string): string | undefined {
  const [prefix = '', suffix] = pattern.split('*')
  if (suffix === undefined || !text.startsWith(prefix) || !text.endsWith(suffix)) return undefined
  return text.slice(prefix.length, text.length - suffix.length)
}

/** A target with no star names a folder, or a file in one. */
function folderOf(target: string): string {
  return /\*|\.[cm]?[jt]sx?$/.test(target) ? target.replace(/[^/*]*(\*.*)?$/, '') : posix.join(target, '/')
}
