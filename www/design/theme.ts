import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import "./tokens.css";
import "./base.css";

export type Theme = "light" | "dark";

const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = (): Theme => (systemIsDark.matches ? "dark" : "light");
const parameters = new URLSearchParams(location.search);
const asked = parameters.get("theme");

const themeSource = signal<Theme>(asked === "dark" || asked === "light" ? asked : systemTheme());
/** The system's, until the reader picks one. */
export const theme: ReadonlySignal<Theme> = themeSource;
const presentingSource = signal(parameters.has("present"));
export const presenting: ReadonlySignal<boolean> = presentingSource;
export const embedded = parameters.has("embed");

/** How much larger than usual the type on canvases and in graphs is. */
export const typeScale = computed(() => (presenting.value ? 1.3125 : 1));

systemIsDark.addEventListener("change", () => {
  if (!new URLSearchParams(location.search).has("theme")) themeSource.value = systemTheme();
});

effect(() => {
  Object.assign(document.documentElement.dataset, {
    theme: theme.value,
    presenting: presenting.value,
    embedded,
  });
});

/** The address holds these choices, so a reload or a copied link keeps them. */
export function setParameter(name: string, value: string | null): void {
  const url = new URL(location.href);
  if (value === null) url.searchParams.delete(name);
  else url.searchParams.set(name, value);
  history.replaceState(history.state, "", url);
}

export function toggleTheme(): void {
  themeSource.value = theme.value === "dark" ? "light" : "dark";
  setParameter("theme", theme.value === systemTheme() ? null : theme.value);
}

export function togglePresenting(): void {
  presentingSource.value = !presenting.value;
  setParameter("present", presenting.value ? "" : null);
}
