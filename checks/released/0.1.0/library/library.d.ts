import { _, type Variants } from 'match2';
export type Shape = Variants<{
    Circle: {
        r: number;
    };
    Rect: {
        w: number;
    };
    Empty: {};
}>;
export declare const Shape: import("match2").Union<Shape, "_tag">;
export type Msg = {
    type: 'open';
    url: string;
} | {
    type: 'close';
};
export declare abstract class Animal {
    name: string;
}
export declare class Bear extends Animal {
    claws: number;
}
export declare class Fish extends Animal {
    fins: number;
}
export declare class Eel extends Fish {
}
export declare const Animals: import("match2").Adapter<{
    Bear: Bear;
    Fish: Fish;
}, Animal, never, never>;
export declare const Json: import("match2").Adapter<{
    List: unknown[];
    Text: string;
}, never, unknown, never>;
export declare const pairs: import("match2").Match2<{
    value: Shape;
    members: ["Circle", {
        readonly _tag: "Circle";
        r: number;
    }] | ["Rect", {
        readonly _tag: "Rect";
        w: number;
    }] | ["Empty", {
        readonly _tag: "Empty";
    }];
    names: "Circle" | "Rect" | "Empty";
    base: never;
    untagged: never;
}, {
    value: Shape;
    members: ["Circle", {
        readonly _tag: "Circle";
        r: number;
    }] | ["Rect", {
        readonly _tag: "Rect";
        w: number;
    }] | ["Empty", {
        readonly _tag: "Empty";
    }];
    names: "Circle" | "Rect" | "Empty";
    base: never;
    untagged: never;
}, ["Circle", "Circle" | "Rect" | "Empty"] | ["Rect", "Circle" | "Rect" | "Empty"] | ["Empty", "Circle" | "Rect" | "Empty"], never, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "start">;
export declare const messages: import("match2").Match2<{
    value: Msg;
    members: never;
    names: never;
    base: never;
    untagged: Msg;
}, {
    value: Animal | null;
    members: [null, null];
    names: null;
    base: never;
    untagged: Animal;
}, never, never, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "start">;
export declare const circles: import("match2").Match2<{
    value: Shape;
    members: ["Circle", {
        readonly _tag: "Circle";
        r: number;
    }] | ["Rect", {
        readonly _tag: "Rect";
        w: number;
    }] | ["Empty", {
        readonly _tag: "Empty";
    }];
    names: "Circle" | "Rect" | "Empty";
    base: never;
    untagged: never;
}, {
    value: Shape;
    members: ["Circle", {
        readonly _tag: "Circle";
        r: number;
    }] | ["Rect", {
        readonly _tag: "Rect";
        w: number;
    }] | ["Empty", {
        readonly _tag: "Empty";
    }];
    names: "Circle" | "Rect" | "Empty";
    base: never;
    untagged: never;
}, ["Rect", "Circle" | "Rect" | "Empty"] | ["Empty", "Circle" | "Rect" | "Empty"], unknown, {
    built: true;
    extra: [];
    pinned: true;
    result: number;
}, "cases">;
export declare const meals: import("match2").Match2<{
    value: Animal;
    members: ["Bear", Bear] | ["Fish", Fish] | ["~unlisted", Animal];
    names: "Bear" | "Fish";
    base: Animal;
    untagged: never;
}, {
    value: Animal;
    members: ["Bear", Bear] | ["Fish", Fish] | ["~unlisted", Animal];
    names: "Bear" | "Fish";
    base: Animal;
    untagged: never;
}, ["~unlisted", "Bear" | "Fish" | "~unlisted"] | ["Bear", "Bear" | "~unlisted"] | ["Fish", "Fish" | "~unlisted"], number, {
    built: true;
    extra: [hungry: boolean];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const one: import("match2").Match<{
    value: Msg;
    members: never;
    names: never;
    base: never;
    untagged: Msg;
}, never, never, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "start">;
export declare const opened: import("match2").Match<{
    value: Msg;
    members: ["open", {
        type: "open";
        url: string;
    }] | ["close", {
        type: "close";
    }];
    names: "open" | "close";
    base: never;
    untagged: never;
}, "close", string, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const sized: import("match2").Match<{
    value: string | boolean | number[];
    members: ["List", number[]] | ["Text", string] | ["~unlisted", boolean];
    names: "List" | "Text";
    base: never;
    untagged: never;
}, "Text" | "~unlisted", number, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const inline: (a: Shape, b: Shape) => import("match2").Match2<{
    value: Shape;
    members: ["Circle", {
        readonly _tag: "Circle";
        r: number;
    }] | ["Rect", {
        readonly _tag: "Rect";
        w: number;
    }] | ["Empty", {
        readonly _tag: "Empty";
    }];
    names: "Circle" | "Rect" | "Empty";
    base: never;
    untagged: never;
}, {
    value: Shape;
    members: ["Circle", {
        readonly _tag: "Circle";
        r: number;
    }] | ["Rect", {
        readonly _tag: "Rect";
        w: number;
    }] | ["Empty", {
        readonly _tag: "Empty";
    }];
    names: "Circle" | "Rect" | "Empty";
    base: never;
    untagged: never;
}, ["Circle", "Circle"] | ["Rect", "Rect"] | ["Empty", "Empty"], string, {
    built: false;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const inlineOne: (a: Shape) => import("match2").Match<{
    value: Shape;
    members: ["Circle", {
        readonly _tag: "Circle";
        r: number;
    }] | ["Rect", {
        readonly _tag: "Rect";
        w: number;
    }] | ["Empty", {
        readonly _tag: "Empty";
    }];
    names: "Circle" | "Rect" | "Empty";
    base: never;
    untagged: never;
}, "Rect" | "Empty", number, {
    built: false;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const table: {
    Rect: () => number;
    [__match2._]: () => number;
};
export declare const isBear: <Value extends unknown>(value: Value) => value is Extract<unknown extends Value ? Bear : [Extract<Value, Bear> | Extract<Bear, Value>] extends [never] ? Value & Bear : Extract<Value, Bear> | Extract<Bear, Value>, Value & Bear>;
export declare const isCircle: <Value extends unknown>(value: Value) => value is Extract<unknown extends Value ? {
    readonly _tag: "Circle";
    r: number;
} : [Extract<Value, {
    readonly _tag: "Circle";
    r: number;
}> | Extract<{
    readonly _tag: "Circle";
    r: number;
}, Value>] extends [never] ? Value & {
    readonly _tag: "Circle";
    r: number;
} : Extract<Value, {
    readonly _tag: "Circle";
    r: number;
}> | Extract<{
    readonly _tag: "Circle";
    r: number;
}, Value>, Value & {
    readonly _tag: "Circle";
    r: number;
}>;
export declare const sort: (animals: Animal[]) => {
    Bear: Bear[];
    Fish: Fish[];
};
export declare const box: (animal: Animal) => {
    readonly _tag: "Bear";
    readonly value: Bear;
} | {
    readonly _tag: "Fish";
    readonly value: Fish;
};
export declare const show: import("@match2/adapters").Renderer<{
    Bear: Bear;
    Fish: Fish;
}, Animal | Bear | Fish, string, [context: {
    unit: string;
}]>;
export declare const eats: import("@match2/adapters").Multimethod<Animal, Animal, boolean>;
