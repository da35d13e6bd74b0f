import { type ReadonlySignal, signal } from "@preact/signals";

export const HOME = "explore";

/** `#/learn/3?a=b` has the screen "learn", the parts ["3"] and the query a=b. */
export interface Address {
  screen: string;
  parts: string[];
  query: URLSearchParams;
}

function read(): Address {
  const [, path = "", query = ""] = location.hash.match(/^#\/([^?]*)\??(.*)$/) ?? [];
  const [screen, ...parts] = path.split("/");
  return { screen: screen || HOME, parts, query: new URLSearchParams(query) };
}

const addressSource = signal<Address>(read());
export const address: ReadonlySignal<Address> = addressSource;

addEventListener("hashchange", () => {
  addressSource.value = read();
});

/** Goes to a path such as "learn/3". */
export function navigate(path: string): void {
  location.hash = `#/${path}`;
}
