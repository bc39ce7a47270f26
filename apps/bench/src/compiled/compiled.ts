import loader from '@match2/unplugin/loader'

/** A module as the build plug-in leaves it. The loader is the one entry point that needs no build tool. */
export function compiled(source: string): string {
  let result = source
  const fail = (error: Error): never => {
    throw error
  }
  loader.call(
    {
      resourcePath: '/bench.js',
      getOptions: () => ({ onSkip: 'error' }),
      emitWarning: fail,
      emitError: fail,
      callback(_error, code) {
        result = code
      },
    },
    source,
  )
  if (result === source) throw new Error('The plug-in compiled nothing')
  return result
}
