// A place where the screen on show lends a value to the rest of the page.

import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";

export interface Slot<Value> {
  /** Null while nothing on show lends one. */
  readonly value: Value | null;
  /** Gives the function that ends the loan. */
  lend: (value: Value) => () => void;
}

export function slot<Value>(): Slot<Value> {
  const lent = signal<Value | null>(null);
  return {
    get value() {
      return lent.value;
    },
    lend: (value) => {
      lent.value = value;
      return () => {
        lent.value = null;
      };
    },
  };
}

/** Fills a slot for as long as the component is on show. */
export function useLend<Value>(into: Slot<Value>, value: Value): void {
  useEffect(() => into.lend(value));
}
