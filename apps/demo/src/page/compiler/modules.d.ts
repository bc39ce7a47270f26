declare module 'virtual:declarations' {
  const declarations: import('./checker/checker.js').Files
  export default declarations
}

declare module 'virtual:opening' {
  const opening: import('./plugin/opening.js').Opening
  export default opening
}
