import { Data, type HKT, type Kind, type Specs } from "preface";

// The logic of the service. It names the capabilities that it needs, and no stack.

export class SoldOut extends Data.error("SoldOut")<{ item: string }> {}
export class OverLimit extends Data.error("OverLimit")<{ total: number }> {}
export class Declined extends Data.error("Declined") {}
export class TooSlow extends Data.error("TooSlow") {}
export type OrderError = SoldOut | OverLimit | Declined | TooSlow;

export interface Settings {
  /** The most that one order may cost. */
  readonly limit: number;
  readonly paymentTimeoutMs: number;
}
/** The state: the cost of all the orders that went through. */
export type Takings = number;

export type Capabilities<F extends HKT> = Specs.MonadError<F> &
  Specs.MonadReader<F> &
  Specs.MonadState<F, Takings> &
  Specs.MonadWriter<F, readonly string[]>;

/** The world outside, as steps. */
export interface Shop<F extends HKT> {
  readonly begin: Kind<F, void>;
  readonly commit: Kind<F, void>;
  readonly rollBack: Kind<F, void>;
  /** Takes an item out of the stock, and gives its price. There is none if it is sold out. */
  take(item: string): Kind<F, number | undefined>;
  charge(amount: number): Kind<F, void, Declined>;
  /** Gives up on a step that takes longer than `ms`. */
  within<E>(ms: number, step: Kind<F, void, E>): Kind<F, void, E | TooSlow>;
}

export function orderService<F extends HKT>(M: Capabilities<F>, shop: Shop<F>) {
  const priceOf = M.genFn(function* ($, item: string) {
    return (yield* $(shop.take(item))) ?? (yield* $(M.error(new SoldOut({ item }))));
  });

  const buy = M.genFn(function* ($, items: readonly string[]) {
    const { limit, paymentTimeoutMs } = yield* $(M.ask<Settings>());
    const prices = yield* $(M.forEach(items, priceOf));
    const total = prices.reduce((sum, price) => sum + price, 0);
    if (total > limit) return yield* $(M.error(new OverLimit({ total })));
    yield* $(shop.within(paymentTimeoutMs, shop.charge(total)));
    yield* $(M.modify((takings) => takings + total));
    yield* $(M.tell([`sold ${items.join(" and ")} for ${total}`]));
  });

  /** All of an order happens, or none of it. */
  const order = (items: readonly string[]): Kind<F, void, OrderError, Settings> =>
    M.bracket(
      shop.begin,
      () => buy(items),
      (_, ending) => (ending._tag === "Ok" ? shop.commit : shop.rollBack),
    );

  /** One order that fails does not stop the next. */
  const serve = (orders: readonly (readonly string[])[]): Kind<F, void, never, Settings> =>
    M.asVoid(
      M.forEach(orders, (items) =>
        M.orElse(order(items), (error) => M.tell([`refused ${items.join(" and ")}: ${error._tag}`])),
      ),
    );

  return { order, serve };
}
