import { CODE, loaderOf } from './plugins.js'

/** What esbuild and Bun say of a file that they are about to load. */
interface Request {
  readonly path: string
  readonly with?: { readonly type?: string }
  readonly loader?: string
}

interface Build {
  readonly initialOptions?: { readonly loader?: Record<string, string> }
  onLoad(options: unknown, load: (request: Request) => unknown): unknown
}

/** Keeps an esbuild or Bun plug-in from the files that are imported as text or as assets. unplugin would load them as code. */
export function onlyForCode<Plugin extends { setup(build: never): unknown }>(plugin: Plugin): Plugin {
  const setup = (build: Build): unknown => {
    const isCode = (request: Request): boolean =>
      !request.with?.type && CODE.test(request.loader ?? loaderOf(request.path, build.initialOptions?.loader))
    const onLoad: Build['onLoad'] = (options, load) =>
      build.onLoad(options, (request) => (isCode(request) ? load(request) : undefined))
    return plugin.setup({ ...build, onLoad } as never)
  }
  return { ...plugin, setup }
}
