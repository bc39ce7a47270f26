import { readFile } from 'node:fs/promises'
import { extname } from 'node:path'
import { CODE } from '../files.js'
import type { Settings } from '../options.js'
import { transform } from '../transform.js'
import { chained, ownMapOf } from './source-maps.js'

/** What esbuild and Bun say of a file that they are about to load. */
interface Request {
  readonly path: string
  readonly suffix?: string
  readonly with?: { readonly type?: string }
  readonly loader?: string
}

interface Build {
  readonly initialOptions?: { readonly loader?: Record<string, string>; readonly absWorkingDir?: string }
  onLoad(options: { filter: RegExp; namespace: string }, load: (request: Request) => Promise<unknown>): unknown
}

/** As in esbuild, the longest ending wins: `.raw.js` before `.js`. */
function loaderOf(file: string, chosen: Record<string, string> = {}): string {
  const [ending = ''] = Object.keys(chosen)
    .filter((each) => each !== '' && file.endsWith(each))
    .sort((a, b) => b.length - a.length)
  return (ending && chosen[ending]) || extname(file).replace(/^\.[cm]?/, '')
}

/** It loads only the files that it has something to do with, since no later plug-in gets those. */
export function forEsbuild(
  { includes, onSkip }: Settings,
  isBun: boolean,
): { name: string; setup(build: object): void } {
  async function load(request: Request, { initialOptions }: Build): Promise<unknown> {
    const { path, suffix = '' } = request
    const loader = request.loader ?? loaderOf(path, initialOptions?.loader)
    if (request.with?.type || !CODE.test(loader) || !includes(path, initialOptions?.absWorkingDir)) return undefined
    const code = await readFile(path, 'utf8')
    const [warnings, errors]: [string[], string[]] = [[], []]
    // Bun compiles JSX itself, after every plug-in.
    const compiled = transform(
      code,
      path + suffix,
      { onSkip, runsFirst: isBun },
      { warn: (text) => warnings.push(text), error: (text) => errors.push(text) },
    )
    if (isBun) {
      if (errors[0]) throw new Error(errors[0])
      for (const text of warnings) console.warn(text)
    }
    const messages = { warnings: warnings.map((text) => ({ text })), errors: errors.map((text) => ({ text })) }
    if (!compiled) return isBun ? undefined : messages
    const map = Buffer.from(JSON.stringify(chained(compiled, ownMapOf(code, path)))).toString('base64')
    return {
      ...messages,
      loader,
      contents: `${compiled.code}//# sourceMappingURL=data:application/json;base64,${map}\n`,
    }
  }

  return {
    name: 'match2',
    setup(build: Build) {
      build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, (request) => load(request, build))
    },
  }
}
