import { _, match2 } from 'match2'

const toll = (vehicle: 'bus' | 'van', hour: 'peak' | 'quiet') =>
  match2(vehicle, hour)
    .with('bus', 'peak', () => 5)
    .with(_, _, () => 2)
    .exhaustive()

toll('bus', 'peak') // => 5
