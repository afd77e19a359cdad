import { keysOf } from "@preface/make/internal/values";
import { transparent } from "../../internal/structural-equality/transparent.js";
import { defineFields, demandFields, type Given } from "./fields.js";

/** What every record can do. */
export interface RecordMethods<Fields> {
  /** A record of the same class with some fields changed. It is made by the class's own constructor. */
  copy(changes?: Partial<Fields>): this;
  /** The fields, as a fresh plain object. */
  toObject(): Fields;
}

/** The type of `Data.Record`. */
export interface RecordClass {
  new <Fields extends object = object>(...fields: Given<Fields>): Readonly<Fields> & RecordMethods<Fields>;
}

// The instance is not frozen, because a subclass adds its own properties after this constructor has run.
class Base {
  readonly #fields: object;
  readonly #class: typeof Base;

  constructor(fields: object = {}) {
    demandFields(`new ${new.target.name}`, fields, "copy", "toObject");
    this.#fields = { ...fields };
    this.#class = new.target;
    defineFields(this, this.#fields);
  }

  copy(changes: object = {}): Base {
    const where = `${this.#class.name}.copy`;
    demandFields(where, changes);
    const fields = { ...this.#fields, ...changes };
    // `length` misses a lone, a default or an inherited parameter. Such a constructor gives itself away by keeping
    // the whole object as one field.
    const copy = this.#class.length > 1 ? undefined : new this.#class(fields);
    if (
      !copy ||
      (#fields in copy && keysOf(copy.#fields).some((key) => Reflect.get(copy.#fields, key) === fields))
    )
      throw new TypeError(`${where}: the constructor must take the fields as one object`);
    return copy;
  }

  toObject(): object {
    return { ...this.#fields };
  }
}

/**
 * The base of a class whose fields cannot change. The constructor takes the fields as one object, `copy` makes a
 * changed record of the same class, and `toObject` gives the fields.
 *
 * @example
 * class Point extends Data.Record<{ x: number; y: number }> {
 *   length() {
 *     return Math.hypot(this.x, this.y);
 *   }
 * }
 * const start = new Point({ x: 3, y: 0 });
 * start.copy({ y: 4 }).length(); // => 5
 * start.toObject(); // => { x: 3, y: 0 }
 */
// A class declaration cannot say that its fields come from a type argument.
export const Record: RecordClass = /* @__PURE__ */ transparent(Base) as unknown as RecordClass;
