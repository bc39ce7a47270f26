// One compiler process serves all files and both rules. In an editor it outlives changes to the files.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import type ts from 'typescript'

interface Project {
  readonly checker: ts.TypeChecker
  readonly currentDirectory: string
  readonly program: {
    getSourceFile(name: string): ts.SourceFile | undefined
    getSourceFileNames(): readonly string[]
    getConfigFileNames(): readonly string[]
    getCompilerOptions(): ts.CompilerOptions
  }
}

interface Snapshot {
  update(changes: object): Snapshot
  getDefaultProjectForFile(name: string): Project | undefined
  dispose(): void
}

class Session {
  private saved: Snapshot
  private unsaved: Snapshot | undefined
  private readonly opened = new Set<string>()
  private readonly stamps = new Map<string, string>()

  constructor(private readonly api: { createSnapshot(): Snapshot }) {
    this.saved = api.createSnapshot()
  }

  projectOf(file: string, text: string): (Project & { ownFileNames: string[] }) | undefined {
    // Only an editor lints a file twice. Files and packages may have come or gone since.
    const isStale = this.opened.has(file) || [...this.stamps].some(([name, stamp]) => stampOf(name) !== stamp)
    this.unsaved?.dispose()
    if (isStale) {
      // Not `invalidateAll`: opening a file of a referenced project after it crashes TypeScript 7.1.
      this.saved.dispose()
      this.saved = this.api.createSnapshot()
      this.stamps.clear()
    }
    this.opened.add(file)

    const isOnDisk = existsSync(file)
    const before = this.saved
    this.saved = before.update({ openFiles: isOnDisk ? [file] : [], ensurePrograms: true })
    before.dispose()
    const fileSystem = { kind: 'layer', files: { [file]: text } }
    const isSaved = isOnDisk && readFileSync(file, 'utf8') === text
    this.unsaved = isSaved ? undefined : this.saved.update({ openFiles: [file], fileSystem, ensurePrograms: true })

    const project = (this.unsaved ?? this.saved).getDefaultProjectForFile(file)
    if (!project) return undefined
    const { checker, currentDirectory, program } = project
    const ownFileNames = program.getSourceFileNames().filter((name) => !/\/node_modules\/|^bundled:/.test(name))
    for (const name of [...ownFileNames, ...program.getConfigFileNames()])
      if (!this.stamps.has(name)) this.stamps.set(name, stampOf(name))
    return { checker, currentDirectory, program, ownFileNames }
  }
}

function stampOf(name: string): string {
  const stats = statSync(name, { throwIfNoEntry: false })
  return `${stats?.mtimeMs} ${stats?.size}`
}

/** By the path of the compiler. */
const sessions = new Map<string, Session>()

/** The project of a file, with this text for it. Gives nothing unless TypeScript 7.1 or later is installed there. */
export function projectOf(file: string, text: string): ReturnType<Session['projectOf']> {
  const require = createRequire(file)
  const [path] = ['typescript', '@typescript/native'].flatMap((name) => {
    try {
      return require(`${name}/package.json`).exports?.['./sync'] ? require.resolve(`${name}/sync`) : []
    } catch {
      return []
    }
  })
  if (!path) return undefined
  const session = sessions.get(path) ?? new Session(new (require(path).API)())
  // If the compiler has died, this throws, and the next file starts another.
  sessions.delete(path)
  const project = session.projectOf(file, text)
  sessions.set(path, session)
  return project
}
