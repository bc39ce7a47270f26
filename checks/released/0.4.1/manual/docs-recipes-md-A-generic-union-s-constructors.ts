import { match, union, type Variants } from 'match2'

type Remote<T> = Variants<{ Loading: {}; Failed: { reason: string }; Done: { data: T } }>

const { Loading, Failed } = union<Remote<never>>().of('Loading', 'Failed', 'Done')
const Done = <T>(data: T): Remote<T> => ({ _tag: 'Done', data })

const map = <A, B>(remote: Remote<A>, change: (data: A) => B): Remote<B> =>
  match(remote)
    .with('Done', ({ data }) => Done(change(data)))
    .with(['Loading', 'Failed'], (same) => same)
    .exhaustive()

const all: Remote<number>[] = [Loading(), Failed({ reason: 'offline' }), Done(2)]
all.map((each) => map(each, String)) // => [Loading(), Failed({ reason: 'offline' }), Done('2')]
