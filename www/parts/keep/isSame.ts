/** Compares plain data, typed arrays included, by value. */
export function isSame(ours: unknown, theirs: unknown): boolean {
  if (!(ours instanceof Object && theirs instanceof Object)) return Object.is(ours, theirs);
  if (ours === theirs) return true;
  if (Array.isArray(ours) || ArrayBuffer.isView(ours)) {
    const [left, right] = [ours, theirs] as unknown[][];
    return left.length === right.length && left.every((item, at) => isSame(item, right[at]));
  }
  return Object.keys({ ...ours, ...theirs }).every((key) =>
    isSame(Reflect.get(ours, key), Reflect.get(theirs, key)),
  );
}
