interface Operation<T> {
  readonly op: string;
  readonly args: readonly T[];
}

/**
 * Finds an operation by its arguments. A model in groups has a million to look up, so it makes no keys, and seldom
 * looks at any operation but the one that is sought.
 */
export class OperationTable<T extends Operation<T> & { readonly id: number }> {
  private readonly all: T[] = [];
  /** Each place has a hash, and then one more than an index into `all`, or 0 if it is free. */
  private places = new Int32Array(512);

  /** The operation equal to this one that was there first. */
  intern(operation: T): T {
    const { op, args } = operation;
    const { all, places } = this;
    let hash = 0;
    for (let k = 0; k < args.length; k++) hash = Math.imul(hash ^ (hash >>> 15) ^ args[k].id, 0x9e3779b1);
    let place = firstPlace(places, hash);
    for (; places[place + 1] !== 0; place = (place + 2) & (places.length - 1)) {
      const other = places[place] === hash ? all[places[place + 1] - 1] : undefined;
      if (other?.op === op && other.args[0] === args[0] && other.args[1] === args[1] && other.args[2] === args[2])
        return other;
    }
    places[place] = hash;
    places[place + 1] = all.push(operation);
    if (4 * all.length > places.length) this.places = widened(places);
    return operation;
  }
}

function firstPlace({ length }: Int32Array, hash: number): number {
  return (hash ^ (hash >>> 15)) & (length - 2);
}

function widened(earlier: Int32Array): Int32Array<ArrayBuffer> {
  const places = new Int32Array(4 * earlier.length);
  for (let from = 0; from < earlier.length; from += 2) {
    if (earlier[from + 1] === 0) continue;
    let place = firstPlace(places, earlier[from]);
    while (places[place + 1] !== 0) place = (place + 2) & (places.length - 1);
    places[place] = earlier[from];
    places[place + 1] = earlier[from + 1];
  }
  return places;
}
