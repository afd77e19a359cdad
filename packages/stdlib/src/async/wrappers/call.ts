import { watch } from "../../internal/scheduling/signals.js";

export type Work = (...args: unknown[]) => unknown;

/** Calls a function that may throw or give a plain value, and always gives a promise. */
export function attempt(f: Work, self: unknown, args: readonly unknown[]): Promise<unknown> {
  try {
    return Promise.resolve(Reflect.apply(f, self, args));
  } catch (thrown) {
    return Promise.reject(thrown);
  }
}

/** One call of a wrapped function. It settles once, and then watches no signal. */
export class Call {
  readonly args: unknown[];
  /** The `this` of the call, which the wrapped function gets too. */
  readonly self: unknown;
  settled = false;
  /** Takes the place of the usual answer to an abort, which is to fail at once with its reason. */
  onAbort: ((reason: unknown) => void) | undefined;
  private outcome: Promise<unknown> | undefined;
  private resolve: ((value: unknown) => void) | undefined;
  private reject: ((error: unknown) => void) | undefined;
  private watches: (() => void)[] | undefined;

  constructor(self: unknown, args: unknown[]) {
    this.self = self;
    this.args = args;
  }

  get abortable(): boolean {
    return this.watches !== undefined;
  }

  /** What the caller gets. It is made on first use, since `become` may make it needless. */
  promise(): Promise<unknown> {
    this.outcome ??= new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
    return this.outcome;
  }

  /** Throws the reason of a signal that has aborted already. */
  obey(signal: AbortSignal): void {
    if (signal.aborted) throw signal.reason;
    this.watches ??= [];
    this.watches.push(watch(signal, (reason) => (this.onAbort ? this.onAbort(reason) : this.fail(reason))));
  }

  succeed(value: unknown): void {
    this.settle();
    this.resolve?.(value);
  }

  fail(error: unknown): void {
    this.settle();
    this.reject?.(error);
  }

  /** Ends as `promise` does, unless the call has ended by then. A late rejection is not left unhandled. */
  follow(promise: Promise<unknown>): void {
    promise.then(
      (value) => this.succeed(value),
      (error) => this.fail(error),
    );
  }

  /** `follow`, when only a signal could end the call sooner. With no signal, the caller gets `promise` itself. */
  become(promise: Promise<unknown>): void {
    if (this.watches) this.follow(promise);
    else this.outcome = promise;
  }

  private settle(): void {
    this.promise();
    this.settled = true;
    if (this.watches) for (const unwatch of this.watches) unwatch();
  }
}
