/** `setTimeout` fires at once for anything longer than this, which is about 25 days. */
const longestMs = 2 ** 31 - 1;

/** Calls `fire` after `ms`, however long that is, and never for Infinity. Gives the function that stops it. */
export function startTimer(ms: number, fire: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const wait = (leftMs: number): void => {
    timer =
      leftMs > longestMs ? setTimeout(() => wait(leftMs - longestMs), longestMs) : setTimeout(fire, leftMs);
  };
  // Engines cut a fraction off, which would make the timer early.
  if (ms !== Infinity) wait(Math.ceil(ms));
  return () => clearTimeout(timer);
}
