/** What is left of `A` once a guard for `B` has passed, much as an `if` would narrow it. */
export type Narrowed<A, B> = A extends B ? A : B extends A ? B : A & B;
