import { Result, Task } from "preface";
import { serveLive } from "./order-service/live.js";
import { Declined } from "./order-service/orders.js";
import { Stockroom } from "./order-service/stockroom.js";

// An order service on a stack over Task: order-service/orders.ts is the logic, and live.ts the stack.

const stockroom = new Stockroom({ tea: 3, cake: 5, pot: 20, urn: 90 }, 2);
const orders = [["tea", "cake"], ["tea", "tea"], ["urn"], ["pot"], ["cake"], ["tea"]];

// This bank never answers about 20, and declines 5.
const charge = (amount: number): Task<void, Declined> =>
  amount === 5 ? Task.error(new Declined()) : amount === 20 ? Task.sleep(60_000) : Task.pure(undefined);

const served = serveLive(orders, { limit: 50, paymentTimeoutMs: 20 }, stockroom, charge);
const [takings, log] = Result.getOrThrow(await Task.run(served));

console.log(log.join("\n"));
console.log(`took ${takings}, and has left ${JSON.stringify(Object.fromEntries(stockroom.left))}`);
