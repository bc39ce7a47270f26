import type ts from 'typescript'
import type { Node, SourceCode } from '../syntax/nodes.js'
import { usesOfFunctionAround } from '../syntax/uses.js'
import type { Services } from './services.js'

/** Whether the types say that nobody reads a returned value, as in `onBlur={() => value}`. */
export function isReturnedAsVoid(source: SourceCode, services: Services, returned: Node): boolean {
  const { checker } = services

  function expectedAt(node: Node): ts.Type | undefined {
    const expression = services.nodeOf(node) as ts.Expression | undefined
    return expression && checker.getContextualType(expression)
  }
  // An async function is expected to return `void | PromiseLike<void>`.
  const isVoid = (type: ts.Type | undefined): boolean =>
    type !== undefined && checker.getAwaitedType(type) === checker.getVoidType()

  function wantsVoidFunction(use: Node): boolean {
    const expected = expectedAt(use)
    const signatures = expected ? checker.getNonNullableType(expected).getCallSignatures() : []
    return signatures.length > 0 && signatures.every((each) => isVoid(each.getReturnType()))
  }

  if (isVoid(expectedAt(returned))) return true
  const uses = usesOfFunctionAround(source, returned)
  return uses.length > 0 && uses.every(wantsVoidFunction)
}
