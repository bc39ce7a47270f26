import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, posix, sep } from 'node:path'
import ts from 'typescript-6'
import { type Files, LIBRARY } from '../checker/checker.js'

type Entry = readonly [path: string, text: string]

interface Manifest {
  readonly exports: { readonly '.': { readonly import: { readonly types: string } } }
  readonly dependencies?: Readonly<Record<string, string>>
}

/** What the compiler would find on the disk of a user who has installed our packages. */
export function gatherDeclarations(): Files {
  const packages = ['match2', '@match2/adapters'].flatMap((name) => packageFiles(name, import.meta.filename))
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
  const names = new Set([LIBRARY])
  const files: Entry[] = []
  for (const name of names) {
    const text = readFileSync(join(folder, name), 'utf8')
    files.push([`/${name}`, text])
    for (const { fileName } of ts.preProcessFile(text, false).libReferenceDirectives) names.add(`lib.${fileName}.d.ts`)
  }
  return files
}
