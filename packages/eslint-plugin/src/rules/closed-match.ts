import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { linesAfter, stepMargin } from '../edits/steps.js'
import { styleOf } from '../edits/style.js'
import { keyOf, type Node, type SourceCode, wrappedBy } from '../syntax/nodes.js'
import { originsIn } from '../syntax/origin.js'
import { servicesOf } from '../types/services-of.js'
import { isReturnedAsVoid } from '../types/void.js'
import { docsOf } from './docs.js'

type Fate = 'dropped' | 'awaited'

export const closedMatch: TSESLint.RuleModule<Fate | 'close'> = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a closing step on a match that is thrown away or awaited',
      url: docsOf('closed-match'),
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      dropped: 'This match is thrown away unclosed, so no handler runs. End it with .exhaustive() or .otherwise(…).',
      awaited: 'This match is awaited unclosed, so no handler runs. End it with .exhaustive() or .otherwise(…).',
      close: 'Close the match with .exhaustive()',
    },
  },
  create(context) {
    const source = context.sourceCode
    const originOf = originsIn(source)

    function unclosedIn(expression: Node | null): Node[] {
      return (expression ? outcomesOf(expression) : []).filter(
        (node) => originOf(node) === 'chain' || originOf(node) === 'closer',
      )
    }

    function check(messageId: Fate, expression: Node | null): void {
      for (const node of unclosedIn(expression)) {
        const fix = originOf(node) === 'chain' ? closing(source, node) : calling(node)
        context.report({ node, messageId, suggest: fix ? [{ messageId: 'close', fix: () => fix }] : [] })
      }
    }

    function checkReturned(expression: Node | null): void {
      // Types are slow, so they are asked only about a match.
      if (!expression || unclosedIn(expression).length === 0) return
      const services = servicesOf(context)
      if (services && isReturnedAsVoid(source, services, expression)) check('dropped', expression)
    }

    return {
      ArrowFunctionExpression: ({ body }) => checkReturned(body),
      ReturnStatement: ({ argument }) => checkReturned(argument),
      AwaitExpression: ({ argument }) => check('awaited', argument),
      ExpressionStatement: ({ expression }) => check('dropped', expression),
      UnaryExpression: ({ operator, argument }) => check('dropped', operator === 'void' ? argument : null),
      SequenceExpression({ expressions }) {
        for (const expression of expressions.slice(0, -1)) check('dropped', expression)
      },
      ForStatement({ init, update }) {
        check('dropped', init)
        check('dropped', update)
      },
    }
  },
}

/** The parts of an expression that may be its value: `b` and `c` in `a ? b : c`. */
function outcomesOf(node: Node): Node[] {
  switch (node.type) {
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(outcomesOf)
    case 'LogicalExpression':
      return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(outcomesOf)
    case 'SequenceExpression':
      return node.expressions.slice(-1).flatMap(outcomesOf)
    default: {
      const inner = wrappedBy(node)
      return inner ? outcomesOf(inner) : [node]
    }
  }
}

function closing(source: SourceCode, chain: Node): TSESLint.RuleFix {
  const margin = stepMargin(source, chain)
  if (margin === undefined) return appending(chain, '.exhaustive()')
  const last = source.getLastToken(chain) as TSESTree.Token
  return linesAfter(source, last, `${styleOf(source).newline}${margin}.exhaustive()`)
}

/** Fixes `.exhaustive` without its parentheses. Only the user knows the handler that `.otherwise` lacks. */
function calling(step: Node): TSESLint.RuleFix | undefined {
  return step.type === 'MemberExpression' && keyOf(step) === 'exhaustive' ? appending(step, '()') : undefined
}

function appending({ range: [, end] }: Node, text: string): TSESLint.RuleFix {
  return { range: [end, end], text }
}
