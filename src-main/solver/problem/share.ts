type NumberArray = Int32Array | Uint8Array | Float64Array;

function isNumberArray(value: unknown): value is NumberArray {
  return (
    value instanceof Int32Array || value instanceof Uint8Array || value instanceof Float64Array
  );
}

function shared(array: NumberArray): NumberArray {
  const Kind = array.constructor as new (buffer: SharedArrayBuffer) => NumberArray;
  const copy = new Kind(new SharedArrayBuffer(array.byteLength));
  copy.set(array);
  return copy;
}

/** Moves an object's typed arrays, at any depth, to shared memory: posting it to a thread then copies none. */
export function share<Tables extends object>(tables: Tables): Tables {
  for (const [key, value] of Object.entries(tables)) {
    if (isNumberArray(value)) Object.assign(tables, { [key]: shared(value) });
    else if (typeof value === 'object' && value !== null) share(value);
  }
  return tables;
}
