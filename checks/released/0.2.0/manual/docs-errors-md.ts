import { _, match2, matcher2, NoMatchError } from 'match2'

const lights = matcher2<'red' | 'green', 'tick' | 'fault'>().with('red', _, () => 'green')

// Next block
// @ts-expect-error CompileError<"Cases are missing", "green × fault">
lights.with('green', 'tick', () => 'red').exhaustive()

// @ts-expect-error CompileError<"This case is unreachable: earlier cases cover it", "red × fault">
lights.with('red', 'fault', () => 'off')

// @ts-expect-error Argument of type '"amber"' is not assignable
lights.with('amber', _, () => 'red')

// @ts-expect-error These objects have no _tag. Name a property or an adapter with .by()
match2({ kind: 'a' }, { kind: 'b' }).otherwise(() => 0)

// Next block
function tagsSeen(run: () => unknown) {
  try {
    return run()
  } catch (error) {
    if (error instanceof NoMatchError) return error.tags
    throw error
  }
}

const next = lights.with('green', _, () => 'red').exhaustive()
tagsSeen(() => next(JSON.parse('"amber"'), 'tick')) // => ['amber', 'tick']
