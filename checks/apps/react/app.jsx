'use client'
import { _, match, match2 } from 'match2'
import { createContext, useCallback, useContext, useEffect, useMemo, useReducer, useState } from 'react'
import { count } from '../common/count.js'

const Unit = createContext('px')

/** It renders again only if its parent has lost its optimisation, or `value` is new. */
function Leaf({ name, value }) {
  count(name)
  return <p>{`${name} ${JSON.stringify(value)}`}</p>
}

function Search({ tab }) {
  const [results, setResults] = useState([])
  const query = useMemo(
    () =>
      match(tab)
        .with('posts', () => ({ path: '/posts' }))
        .with('users', () => ({ path: '/users' }))
        .exhaustive(),
    [tab],
  )
  useEffect(() => {
    count('search effect')
    setResults([query.path])
  }, [query])
  return <p>results {results}</p>
}

function useLabel(text) {
  return useState(text)[0]
}

function Hooks({ tab, ticks }) {
  const label = match(tab)
    .with('posts', () => useLabel('first'))
    .with('users', () => useLabel('second'))
    .exhaustive()
  return <Leaf name="hooks" value={[label, ticks]} />
}

function HookArguments({ tab, ticks }) {
  const size = match2(useContext(Unit), tab)
    .with('px', 'posts', () => [1])
    .with(
      _,
      'users',
      useCallback(() => [2], []),
    )
    .otherwise(useCallback(() => [3], []))
  return (
    <div title={ticks}>
      <Leaf name="arguments" value={size} />
    </div>
  )
}

function Styled({ tab, ticks }) {
  const style = match(tab)
    .cases({ posts: () => ({ color: 'red' }), users: () => ({ color: 'blue' }) })
    .exhaustive()
  return (
    <div title={ticks}>
      <Leaf name="styled" value={style} />
    </div>
  )
}

function Returned({ tab, ticks, user }) {
  const unit = useContext(Unit)
  return match(tab)
    .with('posts', () => <Leaf name="returned" value={[unit, ticks]} />)
    .when(
      'users',
      () => user.active,
      () => <Leaf name="returned" value={user.name} />,
    )
    .otherwise(() => null)
}

function Child({ tab, ticks, user }) {
  return (
    <div title={ticks}>
      {match2(tab, user.active)
        .either('posts', true, () => <Leaf name="child" value={user.name} />)
        .with('users', [true, false], (kind) => <Leaf name="child" value={kind} />)
        .exhaustive()}
    </div>
  )
}

function Guarded({ tab, ticks }) {
  let value
  try {
    value = match(tab)
      .with('posts', () => ['fine'])
      .exhaustive()
  } catch (error) {
    value = error.name
  }
  return (
    <div title={ticks}>
      <Leaf name="guarded" value={value} />
    </div>
  )
}

const reduce = (state, action) =>
  match2(state.tab, action)
    .with('posts', 'tab', () => ({ ...state, tab: 'users' }))
    .with('users', 'tab', () => ({ ...state, tab: 'posts' }))
    .with(_, 'tick', () => ({ ...state, ticks: state.ticks + 1 }))
    .exhaustive()

const USER = { name: 'guest', active: true }

export function App() {
  const [{ tab, ticks }, send] = useReducer(reduce, { tab: 'posts', ticks: 0 })
  const props = { tab, ticks, user: USER }
  return (
    <main>
      <button type="button" onClick={() => send('tab')}>
        tab
      </button>
      <button type="button" onClick={() => send('tick')}>
        tick
      </button>
      <p>ticks {ticks}</p>
      <Search {...props} />
      <Hooks {...props} />
      <HookArguments {...props} />
      <Styled {...props} />
      <Returned {...props} />
      <Child {...props} />
      <Guarded {...props} />
    </main>
  )
}
