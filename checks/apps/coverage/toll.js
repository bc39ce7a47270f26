import { _, match2 } from 'match2'

export const toll = (vehicle, hour) =>
  match2(vehicle, hour)
    .with('bus', 'peak', () => 3)
    .with('bus', _, (_bus, when) => (when === 'night' ? 1 : 2))
    .with('van', _, () => 0)
    .exhaustive()
