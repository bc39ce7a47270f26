// A user's library, whose declaration file spells out our types. `pnpm freeze` emits it for each release.
import { family, fromClasses, fromGuards, fromKeys, multimethod, renderer, untagged } from '@match2/adapters';
import { _, is, match, match2, matcher, matcher2, matcherN, partition, tagged, typeOf, union, } from 'match2';
export const Shape = union().of('Circle', 'Rect', 'Empty');
export class Animal {
    name = '';
}
export class Bear extends Animal {
    claws = 20;
}
export class Fish extends Animal {
    fins = 7;
}
export class Eel extends Fish {
}
export const Animals = fromClasses({ Bear, Fish }, { base: Animal });
export const Json = fromGuards({
    List: Array.isArray,
    Text: (value) => typeof value === 'string',
});
export const pairs = matcher2();
export const messages = matcher2();
export const circles = pairs
    .by(Shape)
    .returns()
    .with('Circle', _, ({ r }) => r);
export const meals = matcher2()
    .by(Animals)
    .either('Bear', 'Fish', ({ claws }, { fins }) => claws + fins);
export const one = matcher();
export const opened = one.by('type').with('open', ({ url }) => url);
export const sized = matcher()
    .by(Json)
    .with('List', ({ length }) => length);
export const inline = (a, b) => match2(a, b).different(() => 'different');
export const inlineOne = (a) => match(a).with('Circle', ({ r }) => r);
export const table = { Rect: () => 1, [_]: () => 0 };
export const isBear = is(Animals, 'Bear');
export const isCircle = is(Shape, 'Circle');
export const sort = (animals) => partition(Animals, animals);
export const box = (animal) => tagged(Animals, animal);
export const show = renderer(Animals).to({
    Bear: ({ claws }, { context }) => `${claws} ${context.unit}`,
    Fish: ({ fins }) => `${fins} fins`,
});
export const eats = multimethod().define(Animal, Animal, () => false);
export class Crate {
    content;
    constructor(content) {
        this.content = content;
    }
}
export const Cargo = fromClasses({ Crate, Bear, Fish });
export const cargo = matcher()
    .by(Cargo)
    .with('Bear', ({ claws }) => claws);
export const triples = matcherN()
    .by('_tag', ['last', 'kind'], '_tag')
    .with('Circle', 'a', _, ({ r }) => r);
export const radius = (shape) => match(shape).with('Circle', ({ r }) => r);
export const messageText = renderer()
    .by('type')
    .to({ open: ({ url }) => url, [_]: ({ type }) => type });
export const fishes = family(Animals, Fish);
export const isFish = is(Animals, fishes);
export const leaves = { [untagged]: ({ text }) => text };
export const prose = renderer()
    .by('type')
    .to({ open: ({ url }) => url, close: () => '', ...leaves });
export const keyed = matcher()
    .by('on', ['shape', '_tag'])
    .with(true, 'Circle', ({ shape }) => shape.r);
// biome-ignore lint/suspicious/noExplicitAny: published packages have this default
export class Cell {
    content;
    constructor(content) {
        this.content = content;
    }
}
export const Store = fromClasses({ Cell, Bear });
export const stored = matcher()
    .by(Store)
    .with('Bear', ({ claws }) => claws);
export const Sized = fromClasses().of({ Map, Set });
export const Outcome = fromKeys('data', 'error');
export const outcomes = matcher()
    .by(Outcome)
    .with('data', ({ data }) => data);
export const changes = matcher2()
    .by(typeOf)
    .with('array', 'array', (before, after) => after.length - before.length);
export const strangers = matcher()
    .by(Store)
    .with(untagged, () => 'other');
