import { computed } from "@preact/signals";
import { type Theme, theme } from "./theme";

const COLOURS = [
  "paper",
  "wash",
  "grid",
  "edge",
  "ink",
  "muted",
  "accent",
  "accent-wash",
  "weight",
  "target",
  "target-wash",
  "bad",
  "lost",
  "good",
  "violet",
  "violet-wash",
] as const;

export type Colour = (typeof COLOURS)[number];
export type Palette = Record<Colour, string> & { series: string[]; font: string };

/** The colours of tokens.css, for drawings that cannot use CSS variables. */
export function paletteOf(name: Theme): Palette {
  const probe = document.body.appendChild(document.createElement("div"));
  probe.dataset.theme = name;
  const style = getComputedStyle(probe);
  const read = (token: string): string => style.getPropertyValue(`--${token}`).trim();
  const colours = Object.fromEntries(COLOURS.map((colour) => [colour, read(colour)]));
  const rest = { series: read("series").split(/\s*(?=#)/), font: read("sans") };
  probe.remove();
  return { ...(colours as Record<Colour, string>), ...rest };
}

export const palette = computed(() => paletteOf(theme.value));
