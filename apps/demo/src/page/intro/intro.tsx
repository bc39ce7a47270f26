import { type ReactElement, useState } from 'react'
import { hits, type RoadUser } from '../../scenarios/collisions/traffic.js'
import listing from '../../scenarios/collisions/traffic.ts?names=hits&listing'
import { Source } from '../listing/source.js'
import './intro.css'

const ROAD_USERS: readonly RoadUser[] = ['car', 'cyclist']

export function Intro(): ReactElement {
  const [first, setFirst] = useState<RoadUser>('car')
  const [second, setSecond] = useState<RoadUser>('cyclist')
  return (
    <div className="intro split">
      <div>
        <h1>
          Choose code by the types of <em>two</em> values.
        </h1>
        <p className="lead">
          Write a case for each pair, and match2 runs the one that fits. Forget a pair, and TypeScript names it before
          anything runs. It works on tagged unions, on literals, and on classes just as they are.
        </p>
      </div>
      <div className="stack">
        <Source listing={listing} />
        <p className="call">
          <span>
            hits(
            <Choice label="First value" value={first} onChange={setFirst} />,{' '}
            <Choice label="Second value" value={second} onChange={setSecond} />)
          </span>
          <output>'{hits(first, second)}'</output>
        </p>
      </div>
    </div>
  )
}

interface ChoiceProps {
  readonly label: string
  readonly value: RoadUser
  readonly onChange: (value: RoadUser) => void
}

function Choice({ label, value, onChange }: ChoiceProps): ReactElement {
  return (
    <select
      aria-label={label}
      value={value}
      onChange={({ target }) => onChange(ROAD_USERS[target.selectedIndex] ?? value)}
    >
      {ROAD_USERS.map((user) => (
        <option key={user} value={user}>
          '{user}'
        </option>
      ))}
    </select>
  )
}
