import { readFileSync } from 'node:fs'
import { fileURLToPath, pathToFileURL } from 'node:url'
import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import type { Compiled } from '../compile.js'

/** One map from the compiled code back to what an earlier compiler got. */
export function chained({ map }: Compiled, earlier: unknown): object {
  return earlier ? { ...remapping([map as SourceMapInput, earlier as SourceMapInput], () => null) } : map
}

/** The map that a built file names, with its sources as paths. One that cannot be read is none, as it is for esbuild. */
export function ownMapOf(code: string, file: string): object | undefined {
  const url = [...code.matchAll(/^\/\/[#@] sourceMappingURL=(\S+)/gm)].at(-1)?.[1]
  if (!url) return undefined
  try {
    const [, isBase64, data] = /^data:[^,]*?(;base64)?,(.*)/.exec(url) ?? []
    const place = data === undefined ? new URL(url, pathToFileURL(file)) : pathToFileURL(file)
    const inline = data && (isBase64 ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data))
    const { sourceRoot = '', sources, ...map } = JSON.parse(inline ?? readFileSync(place, 'utf8'))
    const urls = sources.map((source: string) => new URL(sourceRoot.replace(/[^/]$/, '$&/') + source, place))
    return { ...map, sources: urls.map((each: URL) => (each.protocol === 'file:' ? fileURLToPath(each) : each.href)) }
  } catch {
    return undefined
  }
}
