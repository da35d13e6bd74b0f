/** Long enough for the first screen to have the network to itself. */
const DELAY_MILLISECONDS = 2000;

/** Fetches the rest of the site in the background. Where that is refused, the page works online. */
export function keepForOffline(): void {
  if (!import.meta.env.PROD) return;
  const register = async (): Promise<unknown> =>
    navigator.serviceWorker.register("./service-worker.js");
  setTimeout(() => register().catch(() => {}), DELAY_MILLISECONDS);
}
