// Where the reader was when they left for the glossary.

interface Place {
  hash: string;
  scrollY: number;
  focus: HTMLElement | null;
}

let left: Place | null = null;

export function leaveForGlossary(focus: HTMLElement | null): void {
  left = { hash: location.hash, scrollY, focus };
}

/** Whether the browser's Back leads from the glossary to a step or a game. */
export const hasWayBack = (): boolean => left !== null;

/** Scrolls and focuses as the reader left this page. False if it is not the one that they left. */
export function returnFromGlossary(): boolean {
  const place = left;
  left = null;
  if (place?.hash !== location.hash) return false;
  place.focus?.focus({ preventScroll: true });
  scrollTo({ top: place.scrollY, behavior: "instant" });
  return true;
}
