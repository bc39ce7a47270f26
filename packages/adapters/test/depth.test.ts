import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

// In a fresh process, where the stack is empty and nothing is optimised yet.
test.each([`renderer().by('kind')`, 'renderer(fromClasses({ Or, Column }))'])('%s goes 4,000 levels deep', (start) => {
  const program = `
    import { fromClasses, renderer } from '@match2/adapters'
    class Column { kind = 'Column' }
    class Or { kind = 'Or'; right = new Column() }
    let tree = new Column()
    for (let level = 0; level < 4000; level++) tree = Object.assign(new Or(), { left: tree })
    const count = ${start}.to({ Column: () => 1, Or: ({ left, right }, { render }) => render(left) + render(right) })
    process.stdout.write(String(count(tree)))`
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' })).toBe('4001')
})
