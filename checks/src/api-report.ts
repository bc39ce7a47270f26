import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { entryNames } from '@match2/tooling/bundle'
import { withScratch } from '@match2/tooling/scratch'
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor'
import { PACKAGES } from './workspace.js'

/** Every entry point of the published packages, with the place of its committed report. */
export const ENTRIES: { dir: string; entry: string; report: string }[] = Object.values(PACKAGES).flatMap((dir) =>
  entryNames(dir).map((entry) => ({ dir, entry, report: join(dir, 'api', `${entry}.api.md`) })),
)

/** The built declarations of an entry point, with the unexported types that they use. */
export function reportOf(dir: string, entry: string): Promise<string> {
  return withScratch({}, async (scratch) => {
    mkdirSync(join(scratch, 'temp'))
    const main = join(dir, `dist/esm/${entry}.d.ts`)
    const silent = { default: { logLevel: ExtractorLogLevel.None } }
    const config = ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: join(dir, 'package.json'),
      configObject: {
        projectFolder: dir,
        mainEntryPointFilePath: main,
        newlineKind: 'lf',
        compiler: {
          overrideTsconfig: {
            files: [main],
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
    Extractor.invoke(config, {
      localBuild: true,
      messageCallback: (message) => Object.assign(message, { handled: true }),
    })
    return readFileSync(join(scratch, `${entry}.api.md`), 'utf8')
  })
}
