/** A script's name, or a request for one inside another file (`App.vue?type=script&lang.ts`), but not for its text. */
export const SCRIPT: RegExp = /(?<!\.d(?=\.[cm]?ts))\.[cm]?([jt]sx?)(\?(?!raw\b)|$)/

/** A file that holds a script once its own compiler has run. */
export const COMPONENT: RegExp = /\.(vue|svelte)(\?(?!raw\b)|$)/

/** The kinds of module that esbuild, Bun and rolldown run as code. */
export const CODE: RegExp = /^[jt]sx?$/

/** A request without its query. */
export function fileOf(id: string): string {
  return id.replace(/\?.*/, '')
}
