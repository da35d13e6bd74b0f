// Keeps the site for use offline. The build puts the definition of RELEASE in front of this.

declare const RELEASE: { id: string; files: string[] };

const { id, files } = RELEASE;
const worker = self as unknown as ServiceWorkerGlobalScope;
// Sites under other paths of this host have caches of their own.
const prefix = `seedwise ${worker.registration.scope} `;
const urls = new Set(files.map((file) => new URL(file, worker.registration.scope).href));

async function store(): Promise<void> {
  const cache = await caches.open(prefix + id);
  // Assets are named by their content. Only the others can be stale in the browser's cache.
  const freshness = (url: string): RequestCache =>
    url.includes("/assets/") ? "default" : "reload";
  await cache.addAll([...urls].map((url) => new Request(url, { cache: freshness(url) })));
  await worker.skipWaiting();
}

/** Spares the release before this one, whose open tabs may still load their screens. */
async function tidy(): Promise<void> {
  const others = (await caches.keys()).filter(
    (name) => name.startsWith(prefix) && name !== prefix + id,
  );
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** The network comes first, so that nobody online is kept on an old release. */
async function page(request: Request): Promise<Response> {
  const kept = async (): Promise<Response | undefined> =>
    (await caches.open(prefix + id)).match(worker.registration.scope, { ignoreVary: true });
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  return fresh.catch(async () => (await kept()) ?? Response.error());
}

/** This release's copy comes first, since a file such as the icon has the same name in each. */
async function asset(request: Request): Promise<Response> {
  const own = await caches.match(request, { cacheName: prefix + id, ignoreVary: true });
  return own ?? (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(store()));
worker.addEventListener("activate", (event) => event.waitUntil(tidy()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.split(/[?#]/)[0].replace(/index\.html$/, "");
  if (path === worker.registration.scope) event.respondWith(page(request));
  else if (urls.has(path) || path.startsWith(`${worker.registration.scope}assets/`))
    event.respondWith(asset(request));
});
