const MIN_CAPACITY = 4;

/** A list with constant-time access by index and at both ends: a ring that grows and shrinks by halves. */
export class Deque<T> {
  #slots = new Array<T | undefined>(MIN_CAPACITY);
  #head = 0;
  #length = 0;

  get length(): number {
    return this.#length;
  }

  /** `index` must be below `length`. */
  at(index: number): T {
    return this.#slots[this.#slotOf(index)] as T;
  }

  push(item: T): void {
    this.#makeRoom();
    this.#slots[this.#slotOf(this.#length++)] = item;
  }

  unshift(item: T): void {
    this.#makeRoom();
    this.#head = this.#slotOf(-1);
    this.#slots[this.#head] = item;
    this.#length++;
  }

  dropFirst(): void {
    this.#slots[this.#head] = undefined;
    this.#head = this.#slotOf(1);
    this.#shorten();
  }

  dropLast(): void {
    this.#slots[this.#slotOf(this.#length - 1)] = undefined;
    this.#shorten();
  }

  /** The capacity is a power of two, so a mask wraps the index. */
  #slotOf(index: number): number {
    return (this.#head + index) & (this.#slots.length - 1);
  }

  #makeRoom(): void {
    if (this.#length === this.#slots.length) this.#resize(2 * this.#length);
  }

  #shorten(): void {
    const capacity = this.#slots.length;
    if (--this.#length <= capacity / 4 && capacity > MIN_CAPACITY) this.#resize(capacity / 2);
  }

  #resize(capacity: number): void {
    const slots = new Array<T | undefined>(capacity);
    for (let i = 0; i < this.#length; i++) slots[i] = this.at(i);
    this.#slots = slots;
    this.#head = 0;
  }
}
