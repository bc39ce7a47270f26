import { execFile } from 'node:child_process'

/** Runs a command and gives what it printed. It does not block, so servers in this process can answer it. */
export function run(
  cwd: string,
  [command = '', ...args]: readonly string[],
  env: NodeJS.ProcessEnv = process.env,
): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      if (error) reject(new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`))
      else resolve(stdout.trim())
    })
  })
}
