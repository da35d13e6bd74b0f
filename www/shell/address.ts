import { signal } from "@preact/signals";
import { HOME } from "./routes";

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

export const address = signal<Address>(read());

addEventListener("hashchange", () => {
  address.value = read();
});

/** Goes to a path such as "learn/3". */
export function navigate(path: string): void {
  location.hash = `#/${path}`;
}
