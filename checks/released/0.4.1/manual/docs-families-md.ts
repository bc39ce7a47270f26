import { family, fromClasses, renderer } from '@match2/adapters'
import { _, is, matcher } from 'match2'

abstract class Thing {
  name = 'thing'
}
class Mesh extends Thing {}
class Light extends Thing {
  power = 60
}
class PointLight extends Light {}
class SpotLight extends Light {
  angle = 30
}

const Things = fromClasses({ Mesh, Light, SpotLight, PointLight }, { base: Thing })
const lights = family(Things, Light)

const glow = matcher<Thing>()
  .by(Things)
  .with('SpotLight', ({ power, angle }) => (power * angle) / 360)
  .with(lights, ({ power }) => power)
  .with('Mesh', () => 0)
  .exhaustive()

lights // => ['Light', 'SpotLight', 'PointLight']
glow(new PointLight()) // => 60
glow(new SpotLight()) // => 5
is(Things, lights)(new Mesh()) // => false

// Next block
// @ts-expect-error This case is unreachable
matcher<Thing>().by(Things).with(lights, () => 1).with('SpotLight', () => 2)

// Next block
const json = renderer(Things)
  .to<object>({ [_]: ({ name }) => ({ name }) })
  .extend(lights, ({ power }, { next }) => ({ ...next(), power }))
  .extend({ SpotLight: ({ angle }, { next }) => ({ ...next(), angle }) })

json(new SpotLight()) // => { name: 'thing', power: 60, angle: 30 }
