export abstract class Thing {
  name = ''
}
export class Mesh extends Thing {}
export class Light extends Thing {
  power = 1
}
export class SpotLight extends Light {
  angle = 30
}
export class PointLight extends Light {}
export abstract class Camera extends Thing {
  zoom = 1
}
export class FlatCamera extends Camera {}
export class DeepCamera extends Camera {}
