import { _, match, matcher } from 'match2'

type Result = { tag: 'Ok'; data: string } | { tag: 'Err'; error: Error }
type Reply = { tag: 'Loading' } | { tag: 'Done'; value: Result }

const show = (reply: Reply) =>
  match(reply)
    .by('tag', ['value', 'tag'])
    .with('Loading', _, () => 'wait')
    .with('Done', 'Err', ({ value }) => value.error.message)
    .with('Done', 'Ok', ({ value }) => value.data)
    .exhaustive()

show({ tag: 'Done', value: { tag: 'Ok', data: 'hello' } }) // => 'hello'

// Next block
const replies = matcher<Reply>().by('tag', ['value', 'tag'])

// @ts-expect-error CompileError<"Cases are missing", "Loading × _">
replies.with('Done', _, () => 1).exhaustive()

// @ts-expect-error CompileError<"This case is unreachable: no value has these tags together", "Loading × Ok">
replies.with('Loading', 'Ok', () => 1)
