// typescript-eslint looks for TypeScript 7 under this name. As a dependency, it would give types to the tests that want none.
import Module, { createRequire } from 'node:module'

const tooling = createRequire(createRequire(import.meta.url).resolve('@match2/tooling'))
const resolve = Module._resolveFilename
Module._resolveFilename = (name, parent, ...rest) =>
  name.startsWith('@typescript/native') && parent.filename.includes('typescript-estree')
    ? tooling.resolve(name.replace('@typescript/native', 'typescript'))
    : resolve(name, parent, ...rest)
