import { useMemo } from "preact/hooks";

/** The last value that was defined since an input changed. It keeps a result on show while its job starts again. */
export function useRetained<Value>(value: Value | undefined, inputs: unknown[]): Value | undefined {
  const latest = useMemo((): { value?: Value } => ({}), inputs);
  latest.value = value ?? latest.value;
  return latest.value;
}
