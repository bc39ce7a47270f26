import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { entryNames } from '@match2/tooling/bundle'
import { compileIn } from '@match2/tooling/compile'
import { manifestIn } from '@match2/tooling/packages'
import { withoutPrivateNames } from '@match2/tooling/private-names'
import { withScratch } from '@match2/tooling/scratch'
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor'
import { PACKAGES, ROOT } from './workspace.js'

/** Every public entry point, with the place of its committed report. Core's `internal` promises nothing. */
export const ENTRIES: { dir: string; entry: string; report: string }[] = Object.values(PACKAGES).flatMap((dir) =>
  entryNames(dir)
    .filter((entry) => entry !== 'internal')
    .map((entry) => ({ dir, entry, report: join(dir, 'api', `${entry}.api.md`) })),
)

/** A package's entry points share one program, so that the types of its dependencies are read once. */
const programs = new Map<string, CompilerState>()

/** An entry point's exports, with no private name, and for a library the shapes that users' declaration files get. */
export async function reportOf(dir: string, entry: string): Promise<string> {
  const name = basename(dir)
  const hasShapes = entry === 'index' && existsSync(join(ROOT, `checks/shapes/${name}.ts`))
  return [
    `# The API of ${manifestIn(dir).name}${entry === 'index' ? '' : `/${entry}`}`,
    '`pnpm api` writes this file. `Private` stands for any type that is not exported.',
    fenced(await exportsOf(dir, entry)),
    ...(hasShapes ? ["## What users' declaration files spell out", fenced(await shapesOf(name))] : []),
  ]
    .join('\n\n')
    .concat('\n')
}

/** Drops the type arguments of private types, unless they hold a signature. */
function shortened(code: string): string {
  const shorter = code.replaceAll(/Private<[^<>()]*>/g, 'Private')
  return shorter === code ? code : shortened(shorter)
}

const fenced = (code: string): string => `\`\`\`ts\n${code.trim()}\n\`\`\``

function shapesOf(name: string): Promise<string> {
  return withScratch({ 'shapes.ts': readFileSync(join(ROOT, `checks/shapes/${name}.ts`), 'utf8') }, async (dir) => {
    const emit = {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      removeComments: true,
      skipLibCheck: true,
    }
    const { output } = await compileIn(dir, '7', emit)
    if (output) throw new Error(`The shapes of ${name} do not compile:\n${output}`)
    return readFileSync(join(dir, 'shapes.d.ts'), 'utf8').replaceAll(/import\("[^"]*(?<!internal)"\)\./g, '')
  })
}

export function exportsOf(dir: string, entry: string): Promise<string> {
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
    const [, code = ''] = readFileSync(join(scratch, `${entry}.api.md`), 'utf8').split(/^```.*/m)
    return shortened(withoutPrivateNames(code.replaceAll(/^ *\/\/.*\n/gm, '')).replaceAll(/^import .*\n/gm, ''))
  })
}
