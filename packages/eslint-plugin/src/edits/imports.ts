import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { keyOf, type SourceCode, statementsOf } from '../syntax/nodes.js'
import { linesAfter } from './steps.js'
import { marginOf, quoted, type Style } from './style.js'

/** `import { name as local } from 'specifier'` */
export interface Import {
  readonly specifier: string
  readonly name: string
  readonly local: string
}

/** The place where a file imports a name for its type alone. */
export function typeImportOf(
  source: SourceCode,
  specifier: string,
  name: string,
): TSESTree.ImportSpecifier | undefined {
  return declarationsOf(source, specifier)
    .flatMap((declaration) => namedIn(declaration).filter((each) => isType(declaration) || isType(each)))
    .find((each) => keyOf(each) === name)
}

/** Edits that add some imports: each to a declaration of its module if there is one, and else on a new line. */
export function importing(source: SourceCode, imports: readonly Import[], style: Style): TSESLint.RuleFix[] {
  return [...new Set(imports.map(({ specifier }) => specifier))].flatMap((specifier) => {
    const promoted = new Set<TSESTree.ImportSpecifier>()
    const added: Import[] = []
    for (const wanted of imports.filter((each) => each.specifier === specifier)) {
      const typeOnly = typeImportOf(source, specifier, wanted.name)
      if (typeOnly?.local.name === wanted.local) promoted.add(typeOnly)
      else added.push(wanted)
    }
    const promotions = declarationsOf(source, specifier).flatMap((each) => promoting(source, each, promoted))
    return added.length === 0 ? promotions : [adding(source, specifier, added, style), ...promotions]
  })
}

/** For `Kind`, `import type { Kind, Shape }` becomes `import { Kind, type Shape }`. */
function promoting(
  source: SourceCode,
  declaration: TSESTree.ImportDeclaration,
  promoted: ReadonlySet<TSESTree.ImportSpecifier>,
): TSESLint.RuleFix[] {
  const withoutType = (node: TSESTree.Node, skip: number): TSESLint.RuleFix => {
    const [keyword, next] = source.getTokens(node).slice(skip) as [TSESTree.Token, TSESTree.Token]
    return { range: [keyword.range[0], next.range[0]], text: '' }
  }
  const wanted = namedIn(declaration).filter((each) => promoted.has(each))
  if (wanted.length === 0 || !isType(declaration)) return wanted.map((each) => withoutType(each, 0))
  const others = namedIn(declaration).filter((each) => !promoted.has(each))
  return [withoutType(declaration, 1), ...others.map((each) => before(each, 'type '))]
}

function adding(source: SourceCode, specifier: string, added: readonly Import[], style: Style): TSESLint.RuleFix {
  const requires = usesRequire(source)
  const names = added.map(({ name, local }) => (name === local ? name : `${name}${requires ? ':' : ' as'} ${local}`))
  const [first] = declarationsOf(source, specifier).flatMap((each) => (isType(each) ? [] : namedIn(each)))
  if (first) {
    const { line } = first.loc.start
    const gap = line === first.parent.loc.start.line ? ' ' : style.newline + marginOf(source, line)
    return before(first, names.map((name) => `${name},${gap}`).join(''))
  }
  const [list, from] = [`{ ${names.join(', ')} }`, quoted(specifier, style.quote)]
  const line = (requires ? `const ${list} = require(${from})` : `import ${list} from ${from}`) + style.semicolon
  const statements = statementsOf(source)
  const last = statements
    .filter((each) => each.type === 'ImportDeclaration' || ('directive' in each && each.directive))
    .at(-1)
  const neighbour = last ?? (statements[0] as TSESTree.Node)
  const gap = style.newline + marginOf(source, neighbour.loc.start.line)
  return last
    ? linesAfter(source, source.getLastToken(last) as TSESTree.Token, gap + line)
    : before(neighbour, line + gap)
}

/** Checked JavaScript may be CommonJS, where an `import` would not run. */
function usesRequire(source: SourceCode): boolean {
  const isModule = statementsOf(source).some(({ type }) => /Import|Export/.test(type))
  return !isModule && source.ast.tokens.some(({ value }) => value === 'require')
}

function declarationsOf(source: SourceCode, specifier: string): TSESTree.ImportDeclaration[] {
  return statementsOf(source)
    .filter((each) => each.type === 'ImportDeclaration')
    .filter((each) => each.source.value === specifier)
}

function namedIn({ specifiers }: TSESTree.ImportDeclaration): TSESTree.ImportSpecifier[] {
  return specifiers.filter((each) => each.type === 'ImportSpecifier')
}

function isType({ importKind }: TSESTree.ImportDeclaration | TSESTree.ImportSpecifier): boolean {
  return importKind === 'type'
}

function before({ range: [start] }: TSESTree.Node, text: string): TSESLint.RuleFix {
  return { range: [start, start], text }
}
