import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'

/** File contents by relative path. */
export type Files = Record<string, string>

/** The files under a folder whose relative path fits a pattern. */
export function readFiles(dir: string, pattern: RegExp): Files {
  const names = readdirSync(dir, { recursive: true, encoding: 'utf8' }).map((name) => name.replaceAll(sep, '/'))
  const wanted = names.filter((name) => pattern.test(name))
  if (wanted.length === 0) throw new Error(`No file under ${dir} fits ${pattern}`)
  return Object.fromEntries(wanted.map((name) => [name, readFileSync(join(dir, name), 'utf8')]))
}

export function writeFiles(dir: string, files: Readonly<Record<string, string | Uint8Array>>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true })
    writeFileSync(join(dir, name), text)
  }
}

/** Lends a folder inside the current package, where its dependencies and its own build resolve by name. */
export async function withScratch<Result>(files: Files, use: (dir: string) => Promise<Result>): Promise<Result> {
  const parent = join(process.cwd(), '.scratch')
  mkdirSync(parent, { recursive: true })
  const dir = mkdtempSync(join(parent, 'files-'))
  try {
    writeFiles(dir, files)
    return await use(dir)
  } finally {
    rmSync(dir, { recursive: true, force: true })
  }
}
