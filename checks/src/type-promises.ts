import { join } from 'node:path'
import { type Files, readFiles } from '@match2/tooling/scratch'
import { ROOT } from './workspace.js'

/** The tests of core's insides, and those that need Effect 3: frozen programs are compiled with Effect 4. */
const LEFT_OUT = /^(checker|kinds\/classes)\/|effect\/(checks-on-3|either)\.test-d\.ts$/

/**
 * The libraries' type tests, as programs that must go on compiling. A line that must not compile is no promise, since a
 * later release may accept it or reword its error, so the compiler is told to ignore it.
 */
export function typePromises(): Files {
  return Object.fromEntries(
    ['core', 'match2', 'adapters'].flatMap((library) =>
      Object.entries(readFiles(join(ROOT, 'packages', library, 'src'), /\.(test-d|fixture)\.ts$/))
        .filter(([name]) => !LEFT_OUT.test(name))
        .map(([name, text]) => [`${library}/${name}`, text.replaceAll(/@ts-expect-error.*/g, '@ts-ignore')]),
    ),
  )
}
