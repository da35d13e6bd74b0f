import { useLayoutEffect, useRef } from "preact/hooks";

/** Whether the focused control has its own use for the key. */
function isTaken({ target, key, defaultPrevented }: KeyboardEvent): boolean {
  if (defaultPrevented || !(target instanceof Element)) return defaultPrevented;
  if (target.matches("[type=range]")) return /^(Arrow|Home|End)/.test(key);
  if (target.closest("input, select, textarea, dialog, .data-table")) return true;
  return key === " " && target.matches("button, summary");
}

/** Page-wide keys, named as `KeyboardEvent.key`, or as "Mod+z" and "Mod+Shift+z". */
export function useShortcuts(actions: Record<string, () => void>): void {
  const latest = useRef(actions);
  latest.current = actions;
  useLayoutEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      const { key, ctrlKey, metaKey, shiftKey, altKey } = event;
      const name = ctrlKey || metaKey ? `Mod+${shiftKey ? "Shift+" : ""}${key.toLowerCase()}` : key;
      const action = latest.current[name];
      if (!action || altKey || isTaken(event)) return;
      event.preventDefault();
      action();
    };
    addEventListener("keydown", listen);
    return () => removeEventListener("keydown", listen);
  }, []);
}
