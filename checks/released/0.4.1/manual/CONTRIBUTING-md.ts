import { _, match2 } from 'match2'

type Light = { _tag: 'Red' } | { _tag: 'Green'; seconds: number }

const wait = (light: Light, rush: boolean) =>
  match2(light, rush).with('Green', true, ({ seconds }) => seconds).with(_, _, () => 0).exhaustive()
