import { getEventListeners } from "node:events";
import { afterEach, beforeEach, expect, vi } from "vitest";

/** Runs each test of a file under fake timers, and fails it if it leaves a timer or an unhandled rejection. */
export function useFakeTime() {
  const unhandled = vi.fn();
  beforeEach(() => {
    vi.useFakeTimers();
    unhandled.mockClear();
    process.on("unhandledRejection", unhandled);
  });
  afterEach(async () => {
    const timers = vi.getTimerCount();
    vi.useRealTimers();
    await new Promise((resolve) => setImmediate(resolve));
    process.off("unhandledRejection", unhandled);
    expect({ timers, unhandled: unhandled.mock.calls }).toEqual({ timers: 0, unhandled: [] });
  });
}

/** Lets fake time pass, and every promise callback run. */
export const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

export const delay = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

export const never = () => new Promise(() => {});

/** An object that stays empty until the promise settles, and then has `value` or `error`. */
export function track(promise) {
  const state = {};
  promise.then(
    (value) => Object.assign(state, { value }),
    (error) => Object.assign(state, { error }),
  );
  return state;
}

export const listenersOn = (signal) => getEventListeners(signal, "abort").length;

export const throwing = (error) => () => {
  throw error;
};
