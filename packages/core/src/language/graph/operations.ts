interface Operation<T> {
  readonly op: string;
  readonly args: readonly T[];
}

/** Finds an operation by its arguments. It makes no key, since a model in groups has a million to look up. */
export class OperationTable<T extends Operation<T> & { readonly id: number }> {
  private places: (T | undefined)[] = new Array(256).fill(undefined);
  private count = 0;

  find(op: string, args: readonly T[]): T | undefined {
    return this.places[this.placeOf(op, args)];
  }

  add(operation: T): T {
    if (2 * ++this.count > this.places.length) {
      const earlier = this.places;
      this.places = new Array(4 * earlier.length).fill(undefined);
      for (const other of earlier) if (other) this.places[this.placeOf(other.op, other.args)] = other;
    }
    this.places[this.placeOf(operation.op, operation.args)] = operation;
    return operation;
  }

  /** Where it is, or the first free place from where it would be. */
  private placeOf(op: string, args: readonly T[]): number {
    const { places } = this;
    let hash = 0;
    for (const { id } of args) hash = Math.imul(hash ^ (hash >>> 15) ^ id, 0x9e3779b1);
    for (let place = hash ^ (hash >>> 15); ; place++) {
      place &= places.length - 1;
      const other = places[place];
      if (
        !other ||
        (other.op === op && other.args[0] === args[0] && other.args[1] === args[1] && other.args[2] === args[2])
      )
        return place;
    }
  }
}
