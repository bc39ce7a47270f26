import { _, matcher2 } from 'match2'

type Size = { _tag: 'Px'; n: number } | { _tag: 'Em'; n: number } | { _tag: 'Auto' }

const same = matcher2<Size, Size>()
  .different(() => false)
  .with(['Px', 'Em'], _, (a, b) => a.n === b.n)
  .with('Auto', _, () => true)
  .exhaustive()

same({ _tag: 'Em', n: 1 }, { _tag: 'Em', n: 1 }) // => true
