declare const PACKAGE_VERSION: string

/** Part of every cache's key, since another version may compile otherwise. The build fills it in. */
export const VERSION: string = PACKAGE_VERSION
