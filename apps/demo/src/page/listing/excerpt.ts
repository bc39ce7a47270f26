import { type ESTree, parseSync } from 'vite'

export interface Excerpt {
  readonly code: string
  /** Where each case of a matcher is in `code`, in order. */
  readonly cases: readonly { readonly start: number; readonly end: number }[]
}

/** The steps that make one case each. `.cases` makes many, so its lines get no number. */
const CASE_STEPS = ['with', 'when', 'either', 'different', 'otherwise']

/** The statements that declare the names or call their methods, each with the comment above it. */
export function excerpt(file: string, source: string, names: readonly string[]): Excerpt {
  const { body } = parseSync(file, source).program
  const absent = names.filter((name) => !body.some((statement) => subjectOf(statement) === name))
  if (absent.length > 0) throw new Error(`${file} has no statement about ${absent.join(', ')}`)

  const code = body
    .flatMap((statement, place) =>
      names.includes(subjectOf(statement) ?? '') ? [source.slice(body[place - 1]?.end, statement.end).trim()] : [],
    )
    .join('\n\n')
  const cases = parseSync(file, code).program.body.flatMap((statement) => casesOf(declaratorOf(statement)?.init))
  return { code, cases }
}

type Statement = ESTree.Program['body'][number]

function declaratorOf(statement: Statement): ESTree.VariableDeclarator | undefined {
  const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
  return declaration?.type === 'VariableDeclaration' ? declaration.declarations[0] : undefined
}

function subjectOf(statement: Statement): string | undefined {
  const subject =
    statement.type === 'ExpressionStatement' ? methodCall(statement.expression)?.object : declaratorOf(statement)?.id
  return subject?.type === 'Identifier' ? subject.name : undefined
}

function methodCall(node: ESTree.Expression | null | undefined): ESTree.MemberExpression | undefined {
  return node?.type === 'CallExpression' && node.callee.type === 'MemberExpression' ? node.callee : undefined
}

function casesOf(chain: ESTree.Expression | null | undefined): Excerpt['cases'] {
  const call = methodCall(chain)
  if (!chain || !call) return []
  const { object, property } = call
  const isCase = property.type === 'Identifier' && CASE_STEPS.includes(property.name)
  return [...casesOf(object), ...(isCase ? [{ start: property.start, end: chain.end }] : [])]
}
