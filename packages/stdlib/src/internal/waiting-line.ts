/** What stands in a line holds its own links, so that it costs no second object. Both start as `undefined`. */
export interface Linked<Self> {
  ahead: Self | undefined;
  behind: Self | undefined;
}

/** First in, first out, and anyone may leave early, all in constant time. `shift` on a long array is linear. */
export class Line<A extends Linked<A>> {
  first: A | undefined;
  private last: A | undefined;
  size = 0;

  join(item: A): void {
    item.ahead = this.last;
    if (this.last) this.last.behind = item;
    else this.first = item;
    this.last = item;
    this.size++;
  }

  /** Gives whether the item was still in the line. */
  leave(item: A): boolean {
    const { ahead, behind } = item;
    if (!ahead && item !== this.first) return false;
    if (ahead) ahead.behind = behind;
    else this.first = behind;
    if (behind) behind.ahead = ahead;
    else this.last = ahead;
    // One that is kept after it has left must not keep all who came after it.
    item.ahead = item.behind = undefined;
    this.size--;
    return true;
  }
}
