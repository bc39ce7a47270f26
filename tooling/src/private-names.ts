import ts from 'typescript-6'

/** Writes `Private` for each name that some declarations use and neither declare nor import from a public module. */
export function withoutPrivateNames(declarations: string): string {
  const text = declarations.replaceAll(/^import .*'@match2\/core\/internal';\n/gm, '')
  const options = { lib: ['lib.es2022.d.ts'], types: [] }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => (name === 'report.d.ts' ? text : readFile(name))
  const program = ts.createProgram(['report.d.ts'], options, host)
  return program
    .getSemanticDiagnostics(program.getSourceFile('report.d.ts'))
    .filter(({ messageText }) => /^Cannot find name/.test(String(messageText)))
    .reduceRight(
      (sofar, { start = 0, length = 0 }) => `${sofar.slice(0, start)}Private${sofar.slice(start + length)}`,
      text,
    )
}
