/** A key on the prototype of a transparent class. It is registered, so that every copy of the library knows it. */
export const hidesNothing: unique symbol = /* @__PURE__ */ Symbol.for("preface.hidesNothing");

/** Marks a class whose instances are no more than their fields, so that two which have none are equal. */
export function transparent<Class extends { readonly prototype: object }>(marked: Class): Class {
  Object.defineProperty(marked.prototype, hidesNothing, { value: true });
  return marked;
}
