type State = { type: 'stopped' } | { type: 'playing'; song: string } | { type: 'paused'; song: string }

function titleBySwitch(state: State) {
  switch (state.type) {
    case 'playing':
      return state.song
    case 'paused':
      return `${state.song} (paused)`
    case 'stopped':
      return 'Silence'
  }
}

// Next block
import { _, match, match2 } from 'match2'

const title = (state: State) =>
  match(state)
    .by('type')
    .with('playing', ({ song }) => song)
    .with('paused', ({ song }) => `${song} (paused)`)
    .with('stopped', () => 'Silence')
    .exhaustive()

title({ type: 'paused', song: 'Intro' }) // => 'Intro (paused)'

// Next block
type Action = { type: 'play'; song: string } | { type: 'pause' } | { type: 'stop' }

const isEnabled = (state: State, action: Action) =>
  match2(state, action)
    .by('type')
    .with('playing', 'play', (playing, play) => playing.song !== play.song)
    .with(_, 'play', () => true)
    .with('stopped', _, () => false)
    .with(['playing', 'paused'], ['pause', 'stop'], () => true)
    .exhaustive()

isEnabled({ type: 'stopped' }, { type: 'pause' }) // => false

// Next block
const incomplete = (state: State, action: Action) =>
  match2(state, action)
    .by('type')
    .with(_, 'play', () => true)
    .with('stopped', _, () => false)
    .with('playing', _, () => true)
    // @ts-expect-error Cases are missing ... "paused × pause" ... "paused × stop"
    .exhaustive()

// Next block
const reset = (state: State): State =>
  // @ts-expect-error Type '{ type: string; }' is not assignable to type 'State'
  match(state).by('type').with(_, () => ({ type: 'stopped' })).exhaustive()

// Next block
const reducer = (state: State, action: Action) =>
  match2(state, action)
    .by('type')
    .returns<State>()
    .with(_, 'play', (_state, { song }) => ({ type: 'playing', song }))
    .with('playing', 'pause', ({ song }) => ({ type: 'paused', song }))
    .with('paused', 'pause', ({ song }) => ({ type: 'playing', song }))
    .with('stopped', 'pause', (stopped) => stopped)
    .with(_, 'stop', () => ({ type: 'stopped' }))
    .exhaustive()

reducer({ type: 'playing', song: 'Intro' }, { type: 'pause' }) // => { type: 'paused', song: 'Intro' }

// Next block
import { fromClasses } from '@match2/adapters'

abstract class Track {
  seconds = 180
}
class Song extends Track {
  artist = 'Unknown'
}
class Podcast extends Track {
  episode = 1
}

const Tracks = fromClasses({ Song, Podcast }, { base: Track })

const caption = (track: Track) =>
  match(track)
    .by(Tracks)
    .with('Song', ({ artist }) => `By ${artist}`)
    .with('Podcast', ({ episode }) => `Episode ${episode}`)
    .exhaustive()

caption(new Podcast()) // => 'Episode 1'
