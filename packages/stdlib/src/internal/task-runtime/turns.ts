export interface Player {
  play(): void;
}

/**
 * Lets the fibers of one run go one at a time. A fiber that starts or wakes another only puts it in line, so
 * the call stack stays flat however deeply `all`, `race` and `timeout` are nested.
 */
export class Turns {
  private waiting: Player[] = [];
  private busy = false;

  add(player: Player): void {
    if (this.busy) {
      this.waiting.push(player);
      return;
    }
    this.busy = true;
    player.play();
    while (this.waiting.length > 0) {
      const round = this.waiting;
      this.waiting = [];
      for (const next of round) next.play();
    }
    this.busy = false;
  }
}
