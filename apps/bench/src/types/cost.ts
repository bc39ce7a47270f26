import { compile } from '@match2/tooling/compile'
import type { CompilerVersion } from '@match2/tooling/tsc-path'

export type Cost = { readonly instantiations: number; readonly seconds: number } | { readonly failure: string }

/** What one file costs the type checker, or why it does not compile. */
export async function costOf(source: string, version: CompilerVersion = '5.9', secondsAllowed?: number): Promise<Cost> {
  try {
    // With several checkers, TypeScript 7 would count their shared work once for each.
    const options = { extendedDiagnostics: true, skipLibCheck: true, ...(version === '7' && { singleThreaded: true }) }
    const { diagnostics, output } = await compile({ 'match.ts': source }, version, options, secondsAllowed)
    const [first] = diagnostics
    // The compiler may report a consequence before its cause.
    if (/excessively deep/.test(output)) return { failure: 'excessively deep' }
    if (/NonExhaustiveError/.test(output)) return { failure: 'not seen to be exhaustive' }
    if (first) return { failure: first.message.replace(/\s+/g, ' ').slice(0, 80) }
    const figure = (label: string): number => Number(new RegExp(`${label}: +([\\d.]+)`).exec(output)?.[1])
    return { instantiations: figure('Instantiations'), seconds: figure('Check time') }
  } catch (error) {
    const reason = /Maximum call stack|out of memory|took over \d+ s/.exec(String(error))?.[0]
    if (!reason) throw error
    return { failure: reason }
  }
}
