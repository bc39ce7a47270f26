import type { Linter, Rule } from 'eslint'
import { closedMatch } from './rules/closed-match.js'
import { missingCases } from './rules/missing-cases.js'

/** The build fills it in. ESLint's cache is keyed by it. */
declare const VERSION: string

/** The lint rules of match2, for ESLint and oxlint. */
const plugin: {
  meta: { name: string; namespace: string; version: string }
  rules: Record<'closed-match' | 'missing-cases', Rule.RuleModule>
  configs: Record<'recommended' | 'recommendedTypeChecked', Linter.Config>
} = {
  meta: { name: '@match2/eslint-plugin', namespace: '@match2', version: VERSION },
  // The rules are typed with typescript-eslint's syntax tree, which users need not have.
  rules: { 'closed-match': closedMatch as never, 'missing-cases': missingCases as never },
  configs: {
    recommended: config('recommended', { '@match2/closed-match': 'error' }),
    recommendedTypeChecked: config('recommendedTypeChecked', {
      '@match2/closed-match': 'error',
      '@match2/missing-cases': 'error',
    }),
  },
}

function config(name: string, rules: Linter.RulesRecord): Linter.Config {
  return {
    name: `@match2/${name}`,
    plugins: {
      get '@match2'() {
        return plugin
      },
    },
    rules,
  }
}

export default plugin
