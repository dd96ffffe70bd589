const WORDS = 32;
const SLOTS = 32 * WORDS;

/** The latest thousand sets of small integers, each with a value, for finding those that include a given set. */
export class RecentSets<Value> {
  /** For each element that has occurred, a bit for each slot whose set has it. */
  private rows = new Int32Array(0);
  private readonly rowOf: Int32Array;
  private rowsEnd = WORDS;
  private readonly slots: { members: ArrayLike<number>; value: Value }[] = [];
  private added = 0;

  constructor(elements: number) {
    this.rowOf = new Int32Array(elements);
  }

  add(members: ArrayLike<number>, value: Value): void {
    const slot = this.added++ % SLOTS;
    const [word, bit] = [slot >> 5, 1 << (slot & 31)];
    const old = this.slots[slot]?.members ?? [];
    for (let index = 0; index < old.length; index++) this.rows[this.rowOf[old[index]] + word] &= ~bit;
    for (let index = 0; index < members.length; index++) {
      const row = this.rowOf[members[index]] || this.newRow(members[index]);
      this.rows[row + word] |= bit;
    }
    this.slots[slot] = { members, value };
  }

  /** The value of a set that has all of `members`, and that `suits`. Newer ones come first. */
  findSuperset(members: ArrayLike<number>, suits: (value: Value) => boolean): Value | undefined {
    const { rows, rowOf } = this;
    const newest = ((this.added - 1) % SLOTS) >> 5;
    for (let back = 0; back < Math.min(WORDS, this.added / 32); back++) {
      const word = (newest - back + WORDS) % WORDS;
      const filled = this.added - 32 * word;
      let bits = filled < 32 ? (1 << filled) - 1 : -1;
      // Row 0 is empty, and serves the elements that have not occurred.
      for (let index = members.length - 1; index >= 0 && bits !== 0; index--)
        bits &= rows[rowOf[members[index]] + word];
      for (; bits !== 0; bits &= ~(1 << (31 - Math.clz32(bits)))) {
        const { value } = this.slots[32 * word + 31 - Math.clz32(bits)];
        if (suits(value)) return value;
      }
    }
    return undefined;
  }

  private newRow(element: number): number {
    if (this.rowsEnd + WORDS > this.rows.length) {
      const larger = new Int32Array(2 * (this.rowsEnd + WORDS));
      larger.set(this.rows);
      this.rows = larger;
    }
    this.rowOf[element] = this.rowsEnd;
    this.rowsEnd += WORDS;
    return this.rowOf[element];
  }
}
