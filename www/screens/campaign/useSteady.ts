import { useEffect, useRef, useState } from "preact/hooks";

/**
 * `value`, or what it was when the button that is now pressed went down. A press ends the typing in a
 * field, and what that changes could otherwise move the button from under the click.
 */
export function useSteady<Value>(value: Value): Value {
  const latest = useRef(value);
  latest.current = value;
  const [held, hold] = useState<{ value: Value } | null>(null);
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const press = ({ target, button }: PointerEvent): void => {
      const isControl = target instanceof Element && target.closest("button, summary");
      if (button === 0 && isControl) hold({ value: latest.current });
    };
    // The click comes just after the release.
    const release = (): void => void setTimeout(() => hold(null));
    addEventListener("pointerdown", press, options);
    for (const end of ["pointerup", "pointercancel"]) addEventListener(end, release, options);
    return () => listening.abort();
  }, []);
  return held ? held.value : value;
}
