import type { ComponentType } from "preact";

export interface Route {
  /** The first part of the address after `#/`. */
  path: string;
  title: string;
  load: () => Promise<ComponentType>;
}

export const HOME = "explore";

/** Every screen, in the top bar's order. */
export const ROUTES: Route[] = [
  { path: "learn", title: "Learn", load: async () => (await import("../learn/Learn")).Learn },
  { path: "play", title: "Play", load: async () => (await import("../play/Play")).Play },
  { path: HOME, title: "Explore", load: async () => (await import("../explore/Explore")).Explore },
  {
    path: "compare",
    title: "Compare",
    load: async () => (await import("../compare/Compare")).Compare,
  },
  {
    path: "campaign",
    title: "Campaign",
    load: async () => (await import("../campaign/Campaign")).Campaign,
  },
];
