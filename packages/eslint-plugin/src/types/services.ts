import type { ParserServicesWithTypeInformation } from '@typescript-eslint/utils'
import type { SourceCode } from '../syntax/nodes.js'

export type Services = ParserServicesWithTypeInformation

/** The file's types, if it was parsed with them. */
export function servicesOf({ parserServices }: SourceCode): Services | undefined {
  return parserServices?.program ? (parserServices as Services) : undefined
}
