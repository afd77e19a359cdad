import { List, Make, pipe, Result, Task, Writer } from "preface";
import { expect, test } from "vitest";
import { serveLive } from "../../examples/order-service/live.js";
import { Declined, orderService, TooSlow } from "../../examples/order-service/orders.js";
import { Stockroom } from "../../examples/order-service/stockroom.js";
import { outputOf } from "../support/examples.js";

const log = [
  "sold tea and cake for 8",
  "refused tea and tea: SoldOut",
  "refused urn: OverLimit",
  "refused pot: TooSlow",
  "refused cake: Declined",
  "sold tea for 3",
];
const left = { tea: 0, cake: 1, pot: 2, urn: 2 };
const settings = { limit: 50, paymentTimeoutMs: 60_000 };
const filled = () => new Stockroom({ tea: 3, cake: 5, pot: 20, urn: 90 }, 2);

test("over Task, each order that fails is rolled back", async () => {
  expect((await outputOf("order-service")).split("\n")).toEqual([
    ...log,
    `took 11, and has left ${JSON.stringify(left)}`,
  ]);
});

test("the same logic runs on a stack with no Task in it", () => {
  const Log = Writer.over(List.Monoid());
  const Failing = Make.ResultT.overMonad(Log);
  const Counted = Make.StateT.overMonad()(Failing);
  const App = Make.ReaderT.overMonad(Counted);
  const stockroom = filled();
  const query = (f) => App.defer(() => App.pure(f()));
  const { serve } = orderService(App, {
    begin: query(() => stockroom.begin()),
    commit: query(() => stockroom.commit()),
    rollBack: query(() => stockroom.rollBack()),
    take: (item) => query(() => stockroom.take(item)),
    charge: (amount) =>
      amount === 5 ? App.error(new Declined()) : App.pure(amount === 20 ? "slow" : "quick"),
    within: (_, step) =>
      App.bind(step, (speed) => (speed === "slow" ? App.error(new TooSlow()) : App.pure(undefined))),
  });
  const orders = [["tea", "cake"], ["tea", "tea"], ["urn"], ["pot"], ["cake"], ["tea"]];
  expect(pipe(serve(orders), App.run(settings), Counted.execute(0), Failing.run, Log.run)).toEqual([
    Result.ok(11),
    log,
  ]);
  expect(Object.fromEntries(stockroom.left)).toEqual(left);
});

test("an order that is cancelled while it is being paid for is rolled back", async () => {
  const stockroom = filled();
  const controller = new AbortController();
  const charge = () =>
    Task.bind(
      Task.sync(() => controller.abort("closing")),
      () => Task.sleep(60_000),
    );
  await expect(
    Task.run(serveLive([["pot"]], settings, stockroom, charge), { signal: controller.signal }),
  ).rejects.toBe("closing");
  expect(stockroom.left).toEqual(filled().left);
});
