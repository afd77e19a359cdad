export interface Place<A> {
  readonly item: A;
  ahead: Place<A> | undefined;
  behind: Place<A> | undefined;
  standing: boolean;
}

/** First in, first out, and anyone may leave early, all in constant time. `shift` on a long array is linear. */
export class Line<A> {
  first: Place<A> | undefined;
  private last: Place<A> | undefined;
  size = 0;

  join(item: A): Place<A> {
    const place: Place<A> = { item, ahead: this.last, behind: undefined, standing: true };
    if (this.last) this.last.behind = place;
    else this.first = place;
    this.last = place;
    this.size++;
    return place;
  }

  /** Gives whether the place was still in the line. */
  leave(place: Place<A>): boolean {
    if (!place.standing) return false;
    const { ahead, behind } = place;
    if (ahead) ahead.behind = behind;
    else this.first = behind;
    if (behind) behind.ahead = ahead;
    else this.last = ahead;
    // A slow job keeps its place, which must not keep all who came after it.
    place.ahead = place.behind = undefined;
    place.standing = false;
    this.size--;
    return true;
  }
}
