import opening from 'virtual:opening'
import { _, match2 } from 'match2'
import type { ReactElement } from 'react'
import type { Problem } from './checker/problem.js'
import type { Report } from './report.js'
import './verdict.css'

interface Props {
  readonly report: Report
  readonly onSelect: (problem: Problem) => void
}

export function Verdict({ report, onSelect }: Props): ReactElement {
  const { status, problems, failure } = report
  const [tone, words] = headlineOf(report)
  return (
    <section className="card verdict" aria-label="What the compiler says" data-status={status}>
      <header className="card-title">
        <h3>TypeScript {opening.version}, strict</h3>
        <p role="status" data-tone={tone}>
          {words}
        </p>
      </header>
      {status === 'unavailable' ? (
        <p role="alert">The compiler could not be loaded. Check your connection, and reload the page.</p>
      ) : (
        <>
          {failure && <p role="alert">{failure}</p>}
          {tone === 'good' && <p>It compiles. Now add a variant, or take a case away.</p>}
          <ul>
            {problems.map((problem) => (
              <Entry key={`${problem.from} ${problem.message}`} problem={problem} onSelect={onSelect} />
            ))}
          </ul>
          {status === 'loading' && (
            <p>The compiler is on its way. It is about a megabyte, and you can type meanwhile.</p>
          )}
        </>
      )}
    </section>
  )
}

type Headline = [tone: 'busy' | 'bad' | 'good', words: string]

function headlineOf({ status, problems, failure }: Report): Headline {
  return match2(status, Boolean(failure))
    .returns<Headline>()
    .with('loading', _, () => ['busy', 'Loading…'])
    .with('checking', _, () => ['busy', 'Checking…'])
    .with('checked', false, () => tally(problems))
    .with(['checked', 'unavailable'], _, () => ['bad', 'Not checked'])
    .exhaustive()
}

function tally(problems: readonly Problem[]): Headline {
  const { length } = problems.filter(({ kind }) => kind === 'error')
  if (length > 0) return ['bad', length === 1 ? '1 error' : `${length} errors`]
  return problems.some(({ kind }) => kind === 'unclosed') ? ['bad', 'Not closed'] : ['good', 'No errors']
}

function Entry({ problem, onSelect }: Pick<Props, 'onSelect'> & { readonly problem: Problem }): ReactElement {
  const { line, message, summary } = problem
  return (
    <li>
      <p className="problem-title">
        <strong>{summary?.title ?? 'Error'}</strong>
        <button type="button" onClick={() => onSelect(problem)}>
          Line {line}
        </button>
      </p>
      {summary && summary.details.length > 0 && (
        <p className="controls">
          {summary.details.map((detail) => (
            <code key={detail}>{detail}</code>
          ))}
        </p>
      )}
      <pre>{message}</pre>
    </li>
  )
}
