import type { Node } from 'oxc-parser'

/** Generated text, with nodes of the user's source in it. A node is moved, never copied, so it may appear once. */
export type Code = string | Node | readonly Code[]

export function js(texts: TemplateStringsArray, ...parts: Code[]): Code {
  return texts.map((text, at) => [text, parts[at] ?? ''])
}

export function join(parts: readonly Code[], separator = ', '): Code {
  return parts.map((part, at) => (at === 0 ? part : [separator, part]))
}

export function nodesIn(code: Code): Node[] {
  if (typeof code === 'string') return []
  return Array.isArray(code) ? code.flatMap(nodesIn) : [code as Node]
}

/** The result of the option whose number a variable holds. They count from 1, and each test halves them. */
export function choose(variable: string, options: readonly Code[], first = 1): Code {
  const half = options.length >> 1
  if (half === 0) return options[0] ?? 'void 0'
  const [low, high] = [options.slice(0, half), options.slice(half)]
  return js`(${variable} < ${`${first + half}`} ? ${choose(variable, low, first)} : ${choose(variable, high, first + half)})`
}
