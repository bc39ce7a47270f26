import { untagged } from '@match2/adapters';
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
}, Animal, never, never, unknown, unknown> & {
    readonly '~match2': {
        readonly '~kind'?: "classes" | undefined;
    };
};
export declare const Json: import("match2").Adapter<{
    List: unknown[];
    Text: string;
}, never, unknown, never, unknown, unknown> & {
    readonly '~match2': {
        readonly '~kind'?: "guards" | undefined;
    };
};
export declare const pairs: import("match2").Match2<import("match2").TaggedBy<Shape, "_tag">, import("match2").TaggedBy<Shape, "_tag">, ["Circle", "Circle" | "Rect" | "Empty"] | ["Rect", "Circle" | "Rect" | "Empty"] | ["Empty", "Circle" | "Rect" | "Empty"], never, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "start">;
export declare const messages: import("match2").Match2<import("match2").TaggedBy<Msg, "_tag">, import("match2").TaggedBy<Animal | null, "_tag">, [undefined, null | undefined], never, {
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
        spareMembers: never;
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
        spareMembers: never;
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
        spareMembers: never;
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
        spareMembers: never;
        excused: "~unlisted";
        source: [];
    };
}, ["~unlisted", "~unlisted" | "Bear" | "Fish"] | ["Bear", "~unlisted" | "Bear"] | ["Fish", "~unlisted" | "Fish"], number, {
    built: true;
    extra: [hungry: boolean];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const one: import("match2").Match<import("match2").TaggedBy<Msg, "_tag">, undefined, never, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "start">;
export declare const opened: import("match2").Match<import("match2").TaggedBy<Msg, "type">, "close", string, {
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
        spareMembers: never;
        excused: never;
        source: [];
    };
}, "~unlisted" | "Text", number, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const inline: (a: Shape, b: Shape) => import("match2").Match2<import("match2").TaggedBy<Shape, "_tag">, import("match2").TaggedBy<Shape, "_tag">, ["Circle", "Circle"] | ["Rect", "Rect"] | ["Empty", "Empty"], string, {
    built: false;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const inlineOne: (a: Shape) => import("match2").Match<import("match2").TaggedBy<Shape, "_tag">, "Rect" | "Empty", number, {
    built: false;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const table: {
    Rect: () => number;
    [__match2._]: () => number;
};
export declare const isBear: import("match2").ClassGuard<[Bear, false], [Bear, Bear, false], "Bear", never>;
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
}, never, never, never, unknown, typeof Crate> & {
    readonly '~match2': {
        readonly '~kind'?: "classes" | undefined;
    };
};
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
        spareMembers: never;
        excused: "Fish";
        source: [];
    };
}, "~unlisted" | "Fish" | "Crate", number, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const triples: import("match2").MatchN<[import("match2").TaggedBy<Shape, ["_tag"]>, {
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
        spareMembers: never;
        excused: never;
        source: [];
    };
}, import("match2").TaggedBy<boolean, ["_tag"]>], ["Rect" | "Empty", "a" | "b", boolean] | ["Circle", "b", boolean], number, {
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
        spareMembers: never;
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
export declare const fishes: readonly "Fish"[] & {
    readonly '~covers': (tag: "Fish") => void;
};
export declare const isFish: import("match2").ClassGuard<[Fish, false], [Fish, Fish, false], "Fish", never>;
export declare const leaves: {
    [__match2.untagged]: ({ text }: {
        text: string;
    }) => string;
};
export declare const prose: import("@match2/adapters").Renderer<Msg | {
    text: string;
}, Msg | {
    text: string;
}, string, [], "type">;
export declare const keyed: import("match2").MatchN<[{
    value: {
        on: boolean;
        shape: Shape;
    };
    members: [boolean, never];
    names: boolean;
    base: never;
    untagged: never;
    path: ["on"];
    parts: [{
        on: boolean;
        shape: Shape;
    }, never, never];
}, {
    value: {
        on: boolean;
        shape: Shape;
    };
    members: ["Circle" | "Rect" | "Empty", never];
    names: "Circle" | "Rect" | "Empty";
    base: never;
    untagged: never;
    path: readonly ["shape", "_tag"];
    parts: [{
        on: boolean;
        shape: Shape;
    }, never, never];
}], [false, "Circle" | "Rect" | "Empty"] | [true, "Rect" | "Empty"], number, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
export declare class Cell<Content = any> {
    readonly content: Content;
    constructor(content: Content);
}
export type Stored = Cell | Bear;
export declare const Store: import("match2").Adapter<{
    Cell: Cell<unknown>;
    Bear: Bear;
}, never, never, never, unknown, typeof Cell> & {
    readonly '~match2': {
        readonly '~kind'?: "classes" | undefined;
    };
};
export declare const stored: import("match2").Match<{
    value: Stored;
    members: ["Bear", Bear] | ["~unlisted", never] | ["Cell", Cell<any>];
    names: "Bear" | "Cell";
    base: never;
    untagged: never;
    more: {
        shared: never;
        within: never;
        spare: ["~unlisted", Cell<any>];
        spareMembers: "~unlisted";
        excused: "~unlisted";
        source: [];
    };
}, "~unlisted" | "Cell", number, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const Sized: import("match2").Adapter<{
    Map: Map<unknown, unknown>;
    Set: Set<unknown>;
}, {
    readonly size: number;
}, never, never, unknown, MapConstructor | SetConstructor> & {
    readonly '~match2': {
        readonly '~kind'?: "classes" | undefined;
    };
};
export declare const Outcome: import("match2").Adapter<{
    data: "data" | {
        data: unknown;
    };
    error: "error" | {
        error: unknown;
    };
}, never, {}, never, unknown, unknown> & {
    readonly '~match2': {
        readonly '~kind'?: "keys" | undefined;
    };
} & {
    readonly '~match2': {
        readonly '~keys'?: readonly ["data", "error"] | undefined;
    };
};
export declare const outcomes: import("match2").Match<{
    value: {
        data: number;
    } | {
        error: string;
    };
    members: ["data", {
        data: number;
    }] | ["error", {
        error: string;
    }];
    names: "data" | "error";
    base: never;
    untagged: never;
    more: {
        shared: never;
        within: never;
        spare: never;
        spareMembers: "data" | "error";
        excused: never;
        source: [];
    };
}, "error", number, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const changes: import("match2").Match2<{
    value: string[] | undefined;
    members: [undefined, undefined] | ["array", string[]] | ["string", never] | ["number", never] | ["bigint", never] | ["boolean", never] | ["symbol", never] | ["object", never] | ["function", never];
    names: "string" | "number" | "bigint" | "boolean" | "symbol" | "object" | "function" | "array" | undefined;
    base: never;
    untagged: never;
    more: {
        shared: never;
        within: never;
        spare: ["string", string] | ["number", number] | ["bigint", bigint] | ["boolean", boolean] | ["symbol", symbol] | ["object", object] | ["function", Function];
        spareMembers: "array" | undefined;
        excused: "string" | "number" | "bigint" | "boolean" | "symbol" | "object" | "function";
        source: [];
    };
}, {
    value: string[] | undefined;
    members: [undefined, undefined] | ["array", string[]] | ["string", never] | ["number", never] | ["bigint", never] | ["boolean", never] | ["symbol", never] | ["object", never] | ["function", never];
    names: "string" | "number" | "bigint" | "boolean" | "symbol" | "object" | "function" | "array" | undefined;
    base: never;
    untagged: never;
    more: {
        shared: never;
        within: never;
        spare: ["string", string] | ["number", number] | ["bigint", bigint] | ["boolean", boolean] | ["symbol", symbol] | ["object", object] | ["function", Function];
        spareMembers: "array" | undefined;
        excused: "string" | "number" | "bigint" | "boolean" | "symbol" | "object" | "function";
        source: [];
    };
}, [undefined, "string" | "number" | "bigint" | "boolean" | "symbol" | "object" | "function" | "array" | undefined] | ["string", "string" | "number" | "bigint" | "boolean" | "symbol" | "object" | "function" | "array" | undefined] | ["number", "string" | "number" | "bigint" | "boolean" | "symbol" | "object" | "function" | "array" | undefined] | ["bigint", "string" | "number" | "bigint" | "boolean" | "symbol" | "object" | "function" | "array" | undefined] | ["boolean", "string" | "number" | "bigint" | "boolean" | "symbol" | "object" | "function" | "array" | undefined] | ["symbol", "string" | "number" | "bigint" | "boolean" | "symbol" | "object" | "function" | "array" | undefined] | ["object", "string" | "number" | "bigint" | "boolean" | "symbol" | "object" | "function" | "array" | undefined] | ["function", "string" | "number" | "bigint" | "boolean" | "symbol" | "object" | "function" | "array" | undefined] | ["array", "string" | "number" | "bigint" | "boolean" | "symbol" | "object" | "function" | undefined], number, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
export declare const strangers: import("match2").Match<{
    value: unknown;
    members: ["Bear", never] | ["~unlisted", unknown] | [null, never] | [undefined, never] | ["Cell", never];
    names: "Bear" | "Cell" | null | undefined;
    base: never;
    untagged: never;
    more: {
        shared: never;
        within: [null, null] | [undefined, undefined] | ["Bear", Bear] | ["Cell", Cell<unknown>];
        spare: never;
        spareMembers: never;
        excused: never;
        source: [];
    };
}, "Bear" | "Cell", string, {
    built: true;
    extra: [];
    pinned: false;
    result: unknown;
}, "cases">;
