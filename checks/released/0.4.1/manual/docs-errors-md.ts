import { _, matcher2 } from 'match2'

const lights = matcher2<'red' | 'green', 'tick' | 'fault'>().with('red', _, () => 'green')

// Next block
// @ts-expect-error CompileError<"Cases are missing", "green × fault">
lights.with('green', 'tick', () => 'red').exhaustive()

// @ts-expect-error CompileError<"This case is unreachable: earlier cases cover it", "red × fault">
lights.with('red', 'fault', () => 'off')

// Next block
lights
  // @ts-expect-error Argument of type '"amber"' is not assignable
  .with('amber', _, () => 'red')
  .exhaustive()
