import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { entryNames } from '@match2/tooling/bundle'
import { withScratch } from '@match2/tooling/scratch'
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor'
import { PACKAGES } from './workspace.js'

/** Every public entry point, with the place of its committed report. Core's `internal` promises nothing. */
export const ENTRIES: { dir: string; entry: string; report: string }[] = Object.values(PACKAGES).flatMap((dir) =>
  entryNames(dir)
    .filter((entry) => entry !== 'internal')
    .map((entry) => ({ dir, entry, report: join(dir, 'api', `${entry}.api.md`) })),
)

/** A package's entry points share one program, so that the types of its dependencies are read once. */
const programs = new Map<string, CompilerState>()

/** The built declarations of an entry point, with the unexported types that they use. */
export function reportOf(dir: string, entry: string): Promise<string> {
  return withScratch({}, async (scratch) => {
    mkdirSync(join(scratch, 'temp'))
    const fileOf = (name: string): string => join(dir, `dist/esm/${name}.d.ts`)
    const silent = { default: { logLevel: ExtractorLogLevel.None } }
    const config = ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: join(dir, 'package.json'),
      configObject: {
        projectFolder: dir,
        mainEntryPointFilePath: fileOf(entry),
        newlineKind: 'lf',
        compiler: {
          overrideTsconfig: {
            files: entryNames(dir).map(fileOf),
            compilerOptions: { strict: true, module: 'nodenext', skipLibCheck: true, types: [] },
          },
        },
        apiReport: {
          enabled: true,
          reportFileName: entry,
          reportFolder: scratch,
          reportTempFolder: join(scratch, 'temp'),
          includeForgottenExports: true,
        },
        messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
      },
    })
    const compilerState = programs.get(dir) ?? CompilerState.create(config)
    programs.set(dir, compilerState)
    Extractor.invoke(config, {
      compilerState,
      localBuild: true,
      messageCallback: (message) => Object.assign(message, { handled: true }),
    })
    return readFileSync(join(scratch, `${entry}.api.md`), 'utf8')
  })
}
