import { Async, pipe, Result, Task } from "preface";

export interface Item {
  readonly id: number;
  readonly name: string;
}

export const limits = { concurrency: 25, maxCalls: 100, windowMs: 250 };

async function request(url: string, signal?: AbortSignal) {
  const response = await fetch(url, { signal: signal ?? null });
  // The body is read here, so that the timeout and the signal cover it too.
  const body = await response.text();
  if (response.ok) return Result.ok<Item>(JSON.parse(body));
  const seconds = Number(response.headers.get("retry-after"));
  return Result.error({
    _tag: "Refused",
    status: response.status,
    retryAfterMs: seconds > 0 ? seconds * 1000 : undefined,
  });
}

/** Fetches the items from 0 up to `count`, and calls `onItem` as each arrives. */
export function fetchItems(server: string, count: number, onItem: (item: Item) => void) {
  // The timeout is inside the rate limit, so that time spent in the queue does not count against a request.
  const politely = pipe(
    request,
    Async.timeout({ ms: 500, withSignal: (signal, url) => [url, signal], signalOf: (_, signal) => signal }),
    Async.rateLimit({
      maxCalls: limits.maxCalls,
      windowMs: limits.windowMs,
      signalOf: (_, signal) => signal,
    }),
  );

  // The retry is outside it, so that every try is counted.
  const fetchItem = (id: number) =>
    pipe(
      Task.fromAsyncResult(
        (signal) => politely(`${server}/items/${id}`, signal),
        (cause) => ({ _tag: "Unreachable", cause }),
      ),
      Task.retry({
        attempts: 6,
        delayMs: 50,
        jitter: 0.5,
        when: (error) => error._tag === "Unreachable" || error.status === 429 || error.status >= 500,
        delayFor: (error) => (error._tag === "Refused" ? error.retryAfterMs : undefined),
      }),
      Task.tap(onItem),
    );

  const ids = Array.from({ length: count }, (_, id) => id);
  return Task.traverse(ids, fetchItem, { concurrency: limits.concurrency });
}
