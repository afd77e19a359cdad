/** A stand-in for a database with transactions. Each item has a price, and a number that is left. */
export class Stockroom {
  private saved = new Map<string, number>();
  private readonly prices: Readonly<Record<string, number>>;
  left: Map<string, number>;

  constructor(prices: Readonly<Record<string, number>>, each: number) {
    this.prices = prices;
    this.left = new Map(Object.keys(prices).map((item) => [item, each]));
  }

  begin(): void {
    this.saved = new Map(this.left);
  }

  commit(): void {
    this.saved = this.left;
  }

  rollBack(): void {
    this.left = this.saved;
  }

  take(item: string): number | undefined {
    const count = this.left.get(item);
    if (!count) return undefined;
    this.left.set(item, count - 1);
    return this.prices[item];
  }
}
