import { err, ok, Result } from 'neverthrow'
import { manual } from '../scenarios/markdown/theme.js'
import { toHtml } from '../scenarios/markdown/to-html.js'
import { both } from '../scenarios/results.js'
import { columns, type Stop } from './print.js'

const show = (result: Result<unknown, unknown>): string =>
  result.match(
    (value) => `ok(${JSON.stringify(value)})`,
    (error) => `err(${JSON.stringify(error)})`,
  )

export const results: Stop = {
  title: "A package's generic classes",
  source: 'results.ts',
  lines() {
    const widths: Result<number, string>[] = [ok(12), err('no width')]
    const units: Result<string, string>[] = [ok('px'), err('no unit')]
    const rows = widths.flatMap((a) =>
      units.map((b) => {
        const [ours, theirs] = [show(both(a, b)), show(Result.combineWithAllErrors([a, b]))]
        return [show(a), show(b), ours, ours === theirs ? 'as neverthrow' : `but neverthrow gives ${theirs}`]
      }),
    )
    return columns(rows)
  },
}

export const syntaxTree: Stop = {
  title: "A package's syntax tree",
  source: 'markdown',
  lines() {
    const text = '## Tags\n\nWrite *one* <case> for each.'
    return [toHtml(text), toHtml(text, manual)].map((html) => html.replaceAll('\n', ''))
  },
}
