import { useLayoutEffect } from "preact/hooks";
import { presenting } from "../../design/theme";
import { navigate } from "../../state/address";

/** The game that ends the class plan of docs/teaching.md. */
export const CLASS_GAME = "play/7";

let leftFrom: string | undefined;

/** The step from which the class paged on to its game, if it did. */
export const stepBeforeTheGame = (): string | undefined => leftFrom;

/**
 * While presenting, Page Up and Page Down go to these paths. A remote control has no other keys, so
 * they are taken before the graph, a slider or a field with the focus can use them.
 */
export function usePaging({ back, next }: { back?: string; next?: string }): void {
  const isOn = presenting.value;
  useLayoutEffect(() => {
    if (!isOn) return;
    const turn = (event: KeyboardEvent): void => {
      const path = { PageUp: back, PageDown: next }[event.key];
      const isModified = event.ctrlKey || event.metaKey || event.altKey;
      if (path === undefined || isModified || document.querySelector("dialog[open]")) return;
      event.preventDefault();
      event.stopPropagation();
      if (path === CLASS_GAME) leftFrom = location.hash.replace("#/", "");
      navigate(path);
    };
    addEventListener("keydown", turn, { capture: true });
    return () => removeEventListener("keydown", turn, { capture: true });
  }, [isOn, back, next]);
}
