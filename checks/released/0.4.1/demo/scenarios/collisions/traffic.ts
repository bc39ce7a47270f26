import { matcher2 } from 'match2'

export type RoadUser = 'car' | 'cyclist'

/** Here the order matters, so each order has its own case. */
export const hits = matcher2<RoadUser, RoadUser>()
  .cases({
    car: { car: () => 'swap insurance details', cyclist: () => 'call an ambulance' },
    cyclist: { car: () => 'pay for the scratch', cyclist: () => 'help each other up' },
  })
  .exhaustive()
