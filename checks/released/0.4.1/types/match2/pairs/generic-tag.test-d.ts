// After a case for a tag whose type is a type parameter, later handlers still see what all the members have.
import { match2 } from 'match2'

type Shape = { type: 'circle' } | { type: 'rect' }

export const afterGenericTag = <Kind extends Shape['type']>(shape: Shape, kind: Kind) =>
  match2(shape, shape)
    .by('type')
    .with(kind, 'rect', () => 'same')
    .otherwise((left) => left.type)
