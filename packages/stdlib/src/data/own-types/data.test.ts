import { types } from "node:util";
import * as fc from "fast-check";
import { Data, Option, Result } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { broken } from "../../../../../test/support/laws.js";

class Point extends Data.Record {
  sum() {
    return this.x + this.y;
  }
}
class TooLong extends Data.error("TooLong") {}
class TooShort extends Data.error("TooShort") {}

describe("Record", () => {
  test("copy and toObject are object spread", () => {
    const fields = fc.dictionary(
      fc.constantFrom("a", "b", "constructor", "__proto__", "toString"),
      fc.option(fc.nat(), { nil: undefined }),
    );
    fc.assert(
      fc.property(fields, fields, (first, changes) => {
        const point = new Point(first);
        const copy = point.copy(changes);
        expect(Object.getPrototypeOf(copy)).toBe(Point.prototype);
        expect(Object.entries(copy)).toEqual(Object.entries({ ...first, ...changes }));
        expect(Object.entries(point.toObject())).toEqual(Object.entries(first));
      }),
    );
  });

  test("a copy has the subclass's methods, private fields, derived fields and checks", () => {
    class Positive extends Point {
      #unit = "m";
      label = `${this.sum()} ${this.#unit}`;
      constructor(fields) {
        super(fields);
        if (this.x < 0) throw new RangeError("x is negative");
        Object.freeze(this);
      }
    }
    const start = new Positive({ x: 1, y: 2 });
    expect([start.label, start.copy({ x: 5 }).label]).toEqual(["3 m", "7 m"]);
    expect(start.copy().toObject()).toStrictEqual({ x: 1, y: 2 });
    expect(() => start.copy({ x: -1 })).toThrow("x is negative");
  });

  test("nothing changes a field", () => {
    const fields = { x: 1, y: 2 };
    const point = new Point(fields);
    fields.x = 9;
    point.toObject().x = 9;
    expect([Reflect.set(point, "x", 9), Reflect.deleteProperty(point, "x")]).toEqual([false, false]);
    expect(JSON.stringify([point, point.copy()])).toBe('[{"x":1,"y":2},{"x":1,"y":2}]');
  });

  test("records are equal by their fields", () => {
    expect(new Point({ x: 1 })).toStrictEqual(new Point({ x: 1 }));
    expect(new Point({ x: 1 })).not.toEqual(new Point({ x: 2 }));
  });
});

describe("error", () => {
  test("makes real Errors, whose stack starts where they are made", () => {
    const cause = new Error("below");
    const error = new TooLong({ max: 3, message: "too long", cause });
    expect([types.isNativeError(error), error instanceof TooLong, error instanceof TooShort]).toEqual([
      true,
      true,
      false,
    ]);
    expect([error.name, error._tag, error.max, error.cause]).toEqual(["TooLong", "TooLong", 3, cause]);
    expect(error.stack).toMatch(/^TooLong: too long\n.*data\.test\.ts/);
    expect("cause" in new TooLong()).toBe(false);
  });

  test("JSON holds the tag, the message and the fields", () => {
    const error = new TooLong({ max: 3, name: "title", message: "too long", cause: "secret" });
    expect(JSON.stringify(error)).toBe('{"_tag":"TooLong","message":"too long","max":3,"name":"title"}');
  });

  test("a subclass can compute its message", () => {
    class Late extends Data.error("Late") {
      get message() {
        return `${this.days} days late`;
      }
    }
    expect(new Late({ days: 2 }).toJSON()).toEqual({ _tag: "Late", message: "2 days late", days: 2 });
  });

  test("catchTag tells two classes with the same fields apart, after JSON too", () => {
    const check = Result.genFn(function* ($, text) {
      if (text.length > 3) yield* $(Result.error(new TooLong({ limit: 3 })));
      if (text.length < 2) yield* $(Result.error(new TooShort({ limit: 2 })));
    });
    const recover = Result.catchTag("TooLong", (error) => Result.ok(error.limit));
    expect(recover(check("abcd"))).toEqual(Result.ok(3));
    expect(recover(JSON.parse(JSON.stringify(check("abcd"))))).toEqual(Result.ok(3));
    expect(recover(check("a")).error).toBeInstanceOf(TooShort);
  });
});

describe("union", () => {
  const Shape = Data.union();

  test("makes plain data, with one constructor for each tag", () => {
    expect([Shape.Circle({ radius: 1 }), Shape.Point()]).toStrictEqual([
      { _tag: "Circle", radius: 1 },
      { _tag: "Point" },
    ]);
    expect(Shape.Circle).toBe(Shape.Circle);
  });

  test.each(["constructor", "__proto__"])("%s is a tag like any other", (tag) => {
    expect(Shape[tag]()).toStrictEqual({ _tag: tag });
  });

  test("is not taken for a promise", async () => {
    expect((await Shape) === Shape).toBe(true);
  });
});

test.each([
  ["an error", (fields) => new TooLong(fields), TooLong.prototype],
  ["a union's member", Data.union().TooLong, Object.prototype],
])("fields from data change neither the prototype nor the tag of %s", (_name, make, prototype) => {
  const made = make(JSON.parse('{ "__proto__": { "a": 1 }, "constructor": 2, "_tag": "Other" }'));
  expect(Object.getPrototypeOf(made)).toBe(prototype);
  expect(Object.entries(made)).toEqual([
    ["_tag", "TooLong"],
    ["__proto__", { a: 1 }],
    ["constructor", 2],
  ]);
  expect(JSON.stringify(made)).toContain('"__proto__":{"a":1},"constructor":2');
});

describe("Box", () => {
  test("is a lawful monad", async () => {
    expect(
      await broken(Laws.monad(Data.Box, { arbitrary: (value) => value.map((a) => Data.box(a)) }), {
        numRuns: 20,
      }),
    ).toEqual([]);
  });

  test("flatten opens Boxes and Somes to any depth, and nothing else", () => {
    let nest = Result.ok(Data.box(1));
    for (let depth = 0; depth < 100_000; depth++) nest = Data.box(Option.some(nest));
    expect(Data.Box.flatten(nest)).toEqual(Result.ok(Data.box(1)));
    expect(Data.Box.flatten(Data.box(Option.none))).toEqual(Option.none);
    expect(Data.Box.flatten(structuredClone(Option.some(Data.box(null))))).toBeNull();
  });
});

class Positional extends Data.Record {
  constructor(x, y) {
    super({ x, y });
  }
}

test.each([
  [() => new Point(null), "new Point: the argument must be an object of fields, but got null"],
  [() => new Point({ copy: 1 }), 'new Point: a field cannot be named "copy"'],
  [() => new Point({}).copy([1]), "Point.copy: the argument must be an object of fields"],
  [
    () => new Positional(1, 2).copy({ x: 2 }),
    "Positional.copy: the constructor must take the fields as one object",
  ],
  [() => Data.error(), "Data.error: tag must be a string"],
  [() => new TooLong("text"), "new TooLong: the argument must be an object of fields"],
  [() => new TooLong({ stack: [] }), 'new TooLong: a field cannot be named "stack"'],
  [() => Data.union().Circle(2), "Circle: the argument must be an object of fields"],
  [() => Data.Box.map(Option.some(1), String), "Data.Box: the argument must be a Box"],
  [() => Data.Box.bind(Data.box(1), String), "Data.Box: what f gives must be a Box"],
  [() => Data.Box.flatten(1), "Data.Box.flatten: nest must be a Box or an Option"],
])("refuses bad input: %s", (run, message) => {
  expect(run).toThrow(message);
});

test("an error is printed with its class and its fields, even one named name", () => {
  class Missing extends Data.error("Missing") {}
  expect(Result.show(Result.error(new Missing({ name: "PORT", path: ["db"] })))).toBe(
    'Error(new Missing({ name: "PORT", path: ["db"] }))',
  );
  expect(Result.show(Result.error(new Missing({ message: "gone", id: 1 })))).toBe(
    'Error(new Missing({ message: "gone", id: 1 }))',
  );
  expect(Result.show(Result.error(new RangeError("far")))).toBe('Error(new RangeError("far"))');
});

test("copy refuses a constructor that takes the fields one by one, whatever its length", () => {
  class Spot extends Data.Record {
    constructor(x, y = 0) {
      super({ x, y });
    }
  }
  class Heir extends Spot {}
  for (const Class of [Spot, Heir])
    expect(() => new Class(1).copy({ y: 2 })).toThrow("the constructor must take the fields as one object");
});
