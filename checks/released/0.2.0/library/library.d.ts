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
}, Animal, never, never, unknown, unknown>;
export declare const Json: import("match2").Adapter<{
    List: unknown[];
    Text: string;
}, never, unknown, never, unknown, unknown>;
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
    members: [undefined, {
        type: "open";
        url: string;
    }] | [undefined, {
        type: "close";
    }];
    names: undefined;
    base: never;
    untagged: {
        type: "open";
        url: string;
    } | {
        type: "close";
    };
}, {
    value: Animal | null;
    members: [undefined, Animal] | [null, null];
    names: null | undefined;
    base: never;
    untagged: Animal;
}, [undefined, null | undefined], never, {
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
    more: {
        shared: never;
        within: never;
        spare: never;
        excused: never;
        source: [];
    };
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
    more: {
        shared: never;
        within: never;
        spare: never;
        excused: never;
        source: [];
    };
}, ["Rect", "Circle" | "Rect" | "Empty"] | ["Empty", "Circle" | "Rect" | "Empty"], never, {
    built: true;
    extra: [];
    pinned: true;
    result: number;
}, "cases">;
export declare const meals: import("match2").Match2<{
    value: Animal;
    members: ["~unlisted", Animal] | ["Bear", never] | ["Fish", never];
    names: "Bear" | "Fish";
    base: never;
    untagged: never;
    more: {
        shared: never;
        within: ["Bear", Bear] | ["Fish", Fish];
        spare: never;
        excused: "~unlisted";
        source: [];
    };
}, {
    value: Animal;
    members: ["~unlisted", Animal] | ["Bear", never] | ["Fish", never];
    names: "Bear" | "Fish";
    base: never;
    untagged: never;
    more: {
        shared: never;
        within: ["Bear", Bear] | ["Fish", Fish];
        spare: never;
        excused: "~unlisted";
        source: [];
    };
}, ["~unlisted", "Bear" | "Fish" | "~unlisted"] | ["Bear", "Bear" | "~unlisted"] | ["Fish", "Fish" | "~unlisted"], number, {
    built: true;
    extra: [hungry: boolean];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const one: import("match2").Match<{
    value: Msg;
    members: [undefined, {
        type: "open";
        url: string;
    }] | [undefined, {
        type: "close";
    }];
    names: undefined;
    base: never;
    untagged: {
        type: "open";
        url: string;
    } | {
        type: "close";
    };
}, undefined, never, {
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
    members: ["~unlisted", false] | ["~unlisted", true] | ["List", number[]] | ["Text", string];
    names: "List" | "Text";
    base: never;
    untagged: never;
    more: {
        shared: never;
        within: never;
        spare: never;
        excused: never;
        source: [];
    };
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
export declare const isBear: <Value extends unknown>(value: Value) => value is Extract<unknown extends Value ? Bear : [Extract<Value, Bear>] extends [never] ? [Extract<Bear, Value>] extends [never] ? Value & Bear : Extract<Bear, Value> : Extract<Bear, Value> | (Value extends unknown ? [Extract<Bear, Value>] extends [never] ? Extract<Value, Bear> : never : never), Value & Bear>;
export declare const isCircle: <Value extends unknown>(value: Value) => value is Extract<unknown extends Value ? {
    readonly _tag: "Circle";
    r: number;
} : [Extract<Value, {
    readonly _tag: "Circle";
    r: number;
}>] extends [never] ? [Extract<{
    readonly _tag: "Circle";
    r: number;
}, Value>] extends [never] ? Value & {
    readonly _tag: "Circle";
    r: number;
} : Extract<{
    readonly _tag: "Circle";
    r: number;
}, Value> : Extract<{
    readonly _tag: "Circle";
    r: number;
}, Value> | (Value extends unknown ? [Extract<{
    readonly _tag: "Circle";
    r: number;
}, Value>] extends [never] ? Extract<Value, {
    readonly _tag: "Circle";
    r: number;
}> : never : never), Value & {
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
}], never>;
export declare const eats: import("@match2/adapters").Multimethod<Animal, Animal, boolean>;
export declare class Crate<T> {
    readonly content: T;
    constructor(content: T);
}
export declare const Cargo: import("match2").Adapter<{
    Crate: Crate<unknown>;
    Bear: Bear;
    Fish: Fish;
}, never, never, never, unknown, typeof Crate>;
export declare const cargo: import("match2").Match<{
    value: Bear | Crate<number> | {
        note: string;
    };
    members: ["Bear", Bear] | ["Fish", never] | ["Crate", Crate<number>] | ["~unlisted", {
        note: string;
    }];
    names: "Bear" | "Fish" | "Crate";
    base: never;
    untagged: never;
    more: {
        shared: never;
        within: never;
        spare: ["Fish", Fish];
        excused: "Fish";
        source: [];
    };
}, "Fish" | "~unlisted" | "Crate", number, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const triples: import("match2").MatchN<[{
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
    value: {
        last: {
            kind: "a" | "b";
        };
    };
    members: ["a", never] | ["b", never];
    names: "a" | "b";
    base: never;
    untagged: never;
    more: {
        shared: ["a" | "b", {
            last: {
                kind: "a" | "b";
            };
        }, {
            last: {
                kind: "a" | "b";
            };
        }, readonly ["last", "kind"]];
        within: never;
        spare: never;
        excused: never;
        source: [];
    };
}, {
    value: boolean;
    members: [false, false] | [true, true];
    names: boolean;
    base: never;
    untagged: never;
}], ["Rect" | "Empty", "a" | "b", boolean] | ["Circle", "b", boolean], number, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const radius: <S extends Shape>(shape: S) => import("match2").Match<{
    value: S;
    members: ["Circle", S & {
        readonly _tag: "Circle";
        r: number;
    }] | ["Rect", S & {
        readonly _tag: "Rect";
        w: number;
    }] | ["Empty", S & {
        readonly _tag: "Empty";
    }];
    names: "Circle" | "Rect" | "Empty";
    base: never;
    untagged: never;
    more: {
        shared: never;
        within: never;
        spare: never;
        excused: never;
        source: ["_tag"];
    };
}, "Rect" | "Empty", number, {
    built: false;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const messageText: import("@match2/adapters").Renderer<Msg, Msg, string, [], "type">;
