import { createFilter } from 'unplugin-utils'

type Patterns = string | RegExp | readonly (string | RegExp)[]

/** The options of the plug-in and of the loader. */
export interface Options {
  /** The scripts and components to compile, as globs or regular expressions. By default, all. */
  readonly include?: Patterns | undefined
  /** The files to leave alone. By default, those in `node_modules`. */
  readonly exclude?: Patterns | undefined
  /** What to do about a match that cannot be compiled. By default, `'ignore'`. */
  readonly onSkip?: 'ignore' | 'warn' | 'error' | undefined
}

export interface Settings {
  /** A glob may start at the working directory, or at the build's `root`. */
  readonly includes: (file: string, root?: string) => boolean
  readonly onSkip: OnSkip
}

export type OnSkip = NonNullable<Options['onSkip']>

export function toSettings(options: Options = {}): Settings {
  const { include, exclude = /\/node_modules\//, onSkip = 'ignore', ...others } = options
  const [unknown] = Object.keys(others)
  if (unknown) throw new TypeError(`@match2/unplugin has no option "${unknown}". It has include, exclude and onSkip`)
  if (!['ignore', 'warn', 'error'].includes(onSkip)) {
    throw new TypeError(`onSkip takes "ignore", "warn" or "error", not ${JSON.stringify(onSkip)}`)
  }
  for (const [name, patterns] of Object.entries({ include, exclude })) {
    if ([patterns ?? []].flat().every((pattern) => typeof pattern === 'string' || pattern instanceof RegExp)) continue
    throw new TypeError(`${name} takes a glob, a regular expression or a list of them`)
  }
  const filters = new Map<string, Record<'isIncluded' | 'isLeftIn', (file: string) => boolean>>()
  function filtersFrom(resolve: string) {
    const found = filters.get(resolve) ?? {
      isIncluded: createFilter(include, undefined, { resolve }),
      isLeftIn: createFilter(undefined, exclude, { resolve }),
    }
    filters.set(resolve, found)
    return found
  }
  const includes: Settings['includes'] = (file, root = '.') => {
    const both = [process.cwd(), root].map(filtersFrom)
    return both.some(({ isIncluded }) => isIncluded(file)) && both.every(({ isLeftIn }) => isLeftIn(file))
  }
  return { includes, onSkip }
}
