import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, posix, sep } from 'node:path'
import ts from 'typescript-6'
import { type Files, LIBRARIES } from '../checker/checker.js'

type Entry = readonly [path: string, text: string]

interface Manifest {
  readonly exports: { readonly '.': { readonly import: { readonly types: string } } }
  readonly dependencies?: Readonly<Record<string, string>>
}

/** What the compiler would find on the disk of a user who has installed our packages and ts-pattern. */
export function gatherDeclarations(): Files {
  const packages = ['match2', '@match2/adapters', 'ts-pattern']
    .flatMap((name) => packageFiles(name, import.meta.filename))
    // Effect's declarations are too large to send. Without them its bridge would accept anything, so it is left out too.
    .filter(([path]) => !/\/effect[./]/.test(path))
  return Object.fromEntries([...libraryFiles(), ...packages])
}

/** The built declarations of a package, and of those that it depends on. */
function packageFiles(name: string, importer: string): Entry[] {
  const manifest = createRequire(importer).resolve(`${name}/package.json`)
  const read = (path: string): Entry => [
    posix.join('/node_modules', name, path),
    readFileSync(join(dirname(manifest), path), 'utf8'),
  ]
  const { exports, dependencies = {} }: Manifest = JSON.parse(readFileSync(manifest, 'utf8'))
  const built = posix.dirname(exports['.'].import.types)
  const declarations = readdirSync(join(dirname(manifest), built), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.d.ts'))
    .map((path) => posix.join(built, path.replaceAll(sep, '/')))
  return [
    ...['package.json', ...declarations.sort()].map(read),
    ...Object.keys(dependencies).flatMap((dependency) => packageFiles(dependency, manifest)),
  ]
}

/** The standard library, as far as its references lead. */
function libraryFiles(): Entry[] {
  const folder = dirname(ts.getDefaultLibFilePath({}))
  const names = new Set(LIBRARIES)
  const files: Entry[] = []
  for (const name of names) {
    const text = readFileSync(join(folder, name), 'utf8')
    // Documentation is most of the DOM's bulk, and the page shows none.
    files.push([`/${name}`, text.replace(/^[ \t]*\/\*\*[\s\S]*?\*\/\s*/gm, '')])
    for (const { fileName } of ts.preProcessFile(text, false).libReferenceDirectives) names.add(`lib.${fileName}.d.ts`)
  }
  return files
}
