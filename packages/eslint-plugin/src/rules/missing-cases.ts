import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from '@typescript-eslint/utils'
import { inserting } from '../edits/cases.js'
import { importing } from '../edits/imports.js'
import { styleOf } from '../edits/style.js'
import { sizeOf } from '../gaps/boxes.js'
import { type Case, eitherCases, plainCases } from '../gaps/cases.js'
import { labelOf, listOf, tagLabel } from '../gaps/labels.js'
import { type Gaps, readGaps } from '../gaps/read.js'
import { Namer } from '../names/namer.js'
import { spellingsOf } from '../names/spelling.js'
import { keyOf } from '../syntax/nodes.js'

type MessageId = 'missing' | 'unnameable' | 'addCases' | 'addEither'
type Context = Readonly<TSESLint.RuleContext<MessageId, []>>

/** A stub's error shows this many tags of a list. */
const TAGS_IN_ERROR = 3

export const missingCases: TSESLint.RuleModule<MessageId> = {
  meta: {
    type: 'problem',
    docs: { description: 'List the cases that an exhaustive match lacks, and offer to write them' },
    hasSuggestions: true,
    schema: [],
    messages: {
      missing: 'Cases are missing ({{count}}): {{list}}',
      unnameable: 'Cases are missing ({{count}}): {{list}}. They cannot be written until this file can import {{tag}}.',
      addCases: 'Add the missing cases',
      addEither: 'Add the missing cases, with .either where both orders are missing',
    },
  },
  create: (context) => ({
    CallExpression({ callee }) {
      if (callee.type !== 'MemberExpression' || keyOf(callee) !== 'exhaustive') return
      const services = servicesOf(context)
      const gaps = services && readGaps(services.program.getTypeChecker(), services.getTypeAtLocation(callee.object))
      if (gaps) report(context, services, callee, gaps)
    },
  }),
}

function report(
  context: Context,
  services: ParserServicesWithTypeInformation,
  closer: TSESTree.MemberExpression,
  gaps: Gaps,
): void {
  const source = context.sourceCode
  const style = styleOf(source)
  const namer = new Namer(source, services, closer)
  const spellings = spellingsOf(gaps, namer, style.quote)
  const node = closer.property
  const data = { count: sizeOf(gaps.boxes), list: listOf(gaps) }

  const [tag] = spellings.flatMap((codes, place) =>
    [...codes].flatMap(([each, code]) => (code ? [] : [tagLabel(each, gaps.declared[place]?.get(each))])),
  )
  if (tag !== undefined) {
    context.report({ node, messageId: 'unnameable', data: { ...data, tag } })
    return
  }

  function suggestion(messageId: MessageId, cases: readonly Case[]): TSESLint.SuggestionReportDescriptor<MessageId>[] {
    if (cases.length === 0) return []
    const stubs = cases.map(({ step, box }) => ({
      step,
      selectors: box.map((tags, place) => tags.map((each) => spellings[place]?.get(each) as string)),
      label: labelOf(box, gaps, TAGS_IN_ERROR),
    }))
    return [
      { messageId, fix: () => [...importing(source, namer.imports, style), inserting(source, closer, stubs, style)] },
    ]
  }
  const suggest = [...suggestion('addCases', plainCases(gaps)), ...suggestion('addEither', eitherCases(gaps))]
  context.report({ node, messageId: 'missing', data, suggest })
}

/** A project's scripts are often linted without types. In any other file, a silent rule would pass for a clean file. */
function servicesOf({ sourceCode, filename }: Context): ParserServicesWithTypeInformation | undefined {
  const services = sourceCode.parserServices
  if (services?.program) return services as ParserServicesWithTypeInformation
  if (/\.[cm]?jsx?$/.test(filename)) return undefined
  throw new Error(
    `@match2/missing-cases needs type information, and ${filename} was parsed without it. Run it in ESLint, with ` +
      "typescript-eslint's parser and `parserOptions: { projectService: true }`, or use the config `recommended`.",
  )
}
