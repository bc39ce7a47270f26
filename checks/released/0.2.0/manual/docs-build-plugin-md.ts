import { _, match2 } from 'match2'

type Vehicle = { type: 'bus'; seats: number } | { type: 'van' }

const toll = (vehicle: Vehicle, hour: 'peak' | 'quiet', base: number) =>
  match2(vehicle, hour)
    .by('type')
    .with('bus', 'peak', (bus) => base + bus.seats)
    .with(_, _, () => base)
    .exhaustive()

toll({ type: 'bus', seats: 40 }, 'peak', 2) // => 42
