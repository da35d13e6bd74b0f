// Playwright drives only its own builds of Firefox and WebKit. These are the system's.

import { expect } from "@playwright/test";

/** Gives an element or null. It is sent to the page as text, so it can use nothing around it. */
export type Search = string;

export interface Driver {
  goto: (url: string) => Promise<unknown>;
  reload: () => Promise<unknown>;
  evaluate: (expression: string) => Promise<unknown>;
  /** With the pointer, as a user would. */
  click: (element: Search) => Promise<unknown>;
  upload: (input: Search, path: string) => Promise<unknown>;
  close: () => Promise<unknown>;
}

function firstNamed(selector: string, pattern: string) {
  const nameOf = (element: HTMLInputElement) =>
    element.getAttribute("aria-label") ?? (element.labels?.[0] ?? element).textContent;
  const fits = (element: HTMLInputElement) =>
    element.getClientRects().length > 0 &&
    element.getAttribute("aria-disabled") !== "true" &&
    new RegExp(pattern).test(String(nameOf(element)).trim());
  return [...document.querySelectorAll<HTMLInputElement>(selector)].find(fits) ?? null;
}

/** The first element on show that can be used, and whose name fits the pattern. */
export function named(selector: string, pattern = ""): Search {
  return `(${firstNamed})(${JSON.stringify(selector)}, ${JSON.stringify(pattern)})`;
}

export const button = (name: string) => named("button, [role=button]", `^${name}$`);

/** Elements come late, and are drawn anew. */
export const patiently = (action: () => Promise<unknown>) =>
  expect(action).toPass({ timeout: 30_000 });

export const textOf = (driver: Driver, element: Search) =>
  expect.poll(() => driver.evaluate(`${element}?.textContent ?? ""`));
