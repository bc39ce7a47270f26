import type { Node } from 'oxc-parser'
import { constantsOf, elementsOf } from '../syntax/constants.js'
import { importedAs } from '../syntax/imports.js'
import { unwrap } from '../syntax/nodes.js'
import { evaluate } from './arguments.js'
import type { Plan } from './plan.js'

function isObject(value: string): string {
  return `(${value} !== null && typeof ${value} === 'object' || typeof ${value} === 'function')`
}

/**
 * Each read is spelled out where it happens, so that the engine learns the shapes of that match alone. `link` is a variable
 * for the objects along a path.
 */
function readPath(value: string, [first, ...rest]: readonly string[], link: string): string {
  const read = rest.reduce((sofar, key) => `(${link} = ${sofar}) == null ? void 0 : ${link}${key}`, value + first)
  return `${isObject(value)} ? ${read} : ${value}`
}

/** A property, a path, the adapter of a union, or any other adapter. */
function readSource(value: string, source: string, tag: string, { file: { names } }: Plan): string {
  return [
    `typeof ${source} !== 'object' ? (${readPath(value, [`[${source}]`], tag)})`,
    `${names.support('isArray')}(${source}) ? ${names.support('follow')}(${value}, ${source})`,
    `${source}.key !== void 0 && ${isObject(value)} ? ${value}[${source}.key]`,
    `${value} == null ? ${value}`,
    `(${tag} = ${source}.tags[${source}.indexOf(${value})]) != null ? ${tag}`,
    `${source}.key === void 0 ? ${names.support('unlisted')} : ${names.support('noVariant')}`,
  ].join(' : ')
}

function readKind(value: string, { file: { names } }: Plan): string {
  return `typeof ${value} === 'object' ? (${value} === null ? null : ${names.support('isArray')}(${value}) ? 'array' : 'object') : ${value} === void 0 ? void 0 : typeof ${value}`
}

/** A property or a path that is known at build time, as a list of `['meta']` and `['kind']`, or `typeOf`. Otherwise, the variable that holds it. */
function sourceOf(node: Node, plan: Plan): { access: string[] | 'typeOf' } | { given: string } {
  if (!plan.hasSeveralKeys && importedAs(unwrap(node), plan.file.module)?.name === 'typeOf') return { access: 'typeOf' }
  const keys = constantsOf(node, plan.file.module)
  const areKeys = keys?.every(({ value }) => typeof value === 'string' || typeof value === 'number')
  if (!keys || !areKeys || elementsOf(node)?.length === 0) return { given: evaluate(node, plan) }
  plan.touchAll(keys)
  return { access: keys.map(({ text }) => `[${text}]`) }
}

/** Reads every tag, by the arguments of `.by` or by `_tag`. A later call does nothing. */
export function readTags(plan: Plan, args: readonly Node[] = []): void {
  if (plan.areTagsRead) return
  plan.areTagsRead = true
  const given = args.map((node) => sourceOf(node, plan))
  // Every source is checked before any tag is read.
  const reads = plan.tags.map((tag, at) => {
    const value = plan.values[plan.hasSeveralKeys ? 0 : at] as string
    const source = given[at] ?? given[0] ?? { access: ['._tag'] }
    const variable = 'access' in source ? '0' : plan.variable(`source${at}`)
    if (given.some((one) => 'given' in one)) plan.sources.push(variable)
    if ('access' in source)
      return source.access === 'typeOf' ? readKind(value, plan) : readPath(value, source.access, tag)
    plan.effect(`${variable} = ${plan.file.names.support('source')}(${source.given})`)
    return readSource(value, variable, tag, plan)
  })
  const unknown = plan.sources.filter((source) => source !== '0')
  if (plan.hasSeveralKeys)
    for (const source of unknown) plan.effect(`${plan.file.names.support('checkKey')}(${source})`)
  for (const [at, tag] of plan.tags.entries()) plan.effect(`${tag} = ${reads[at]}`)
}
