import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { inserting } from '../edits/cases.js'
import { importing } from '../edits/imports.js'
import { styleOf } from '../edits/style.js'
import { sizeOf } from '../gaps/boxes.js'
import { type Case, eitherCases, plainCases } from '../gaps/cases.js'
import { labelOf, listOf, tagLabel } from '../gaps/labels.js'
import { type Gaps, readGaps } from '../gaps/read.js'
import { Namer } from '../names/namer.js'
import { spellingsOf } from '../names/spelling.js'
import { keyOf, statementsOf } from '../syntax/nodes.js'
import { originsIn } from '../syntax/origin.js'
import type { Services } from '../types/services.js'
import { servicesOf } from '../types/services-of.js'
import { docsOf } from './docs.js'

type MessageId = 'missing' | 'unnameable' | 'untyped' | 'addCases' | 'addEither'
type Context = Readonly<TSESLint.RuleContext<MessageId, []>>

/** A stub's error shows this many tags of a list. */
const TAGS_IN_ERROR = 3

export const missingCases: TSESLint.RuleModule<MessageId> = {
  meta: {
    type: 'problem',
    docs: {
      description: 'List the cases that an exhaustive match lacks, and offer to write them',
      url: docsOf('missing-cases'),
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      missing: 'Cases are missing ({{count}}): {{list}}',
      unnameable: 'Cases are missing ({{count}}): {{list}}. They cannot be written until this file can import {{tag}}.',
      untyped:
        'This file was parsed without type information, so its matches are not checked for missing cases. ' +
        'Install TypeScript 7.1 or later, give it `parserOptions: { projectService: true }` in ESLint, or turn this rule off for it.',
      addCases: 'Add the missing cases',
      addEither: 'Add the missing cases, with .either where both orders are missing',
    },
  },
  create(context) {
    const originOf = originsIn(context.sourceCode)
    // A project's scripts are often linted without types. In any other file, a silent rule would pass for a clean file.
    let mustAsk = !/\.[cm]?jsx?$/.test(context.filename)
    return {
      CallExpression({ callee }) {
        if (callee.type !== 'MemberExpression' || keyOf(callee) !== 'exhaustive') return
        const services = servicesOf(context)
        const gaps = services && readGaps(services, callee.object)
        if (gaps) report(context, services, callee, gaps)
        if (services || !mustAsk || originOf(callee) !== 'closer') return
        context.report({ node: callee.property, messageId: 'untyped' })
        mustAsk = false
      },
    }
  },
}

function report(context: Context, services: Services, closer: TSESTree.MemberExpression, gaps: Gaps): void {
  const source = context.sourceCode
  const style = styleOf(source)
  const namer = new Namer(source, services, closer)
  const [plain, either] = [plainCases(gaps), eitherCases(gaps)]
  const boxes = [...plain, ...either].map(({ box }) => box)
  const spellings = spellingsOf(boxes, gaps, namer, style.quote)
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
    // A Svelte file may have no script to put an import in.
    if (cases.length === 0 || (namer.imports.length > 0 && statementsOf(source).length === 0)) return []
    const stubs = cases.map(({ step, box }) => ({
      step,
      selectors: box.map((tags, place) => tags.map((each) => spellings[place]?.get(each) as string)),
      label: labelOf(box, gaps, TAGS_IN_ERROR),
    }))
    return [
      { messageId, fix: () => [...importing(source, namer.imports, style), inserting(source, closer, stubs, style)] },
    ]
  }
  const suggest = [...suggestion('addCases', plain), ...suggestion('addEither', either)]
  context.report({ node, messageId: 'missing', data, suggest })
}
