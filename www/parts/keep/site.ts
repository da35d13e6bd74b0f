/** Copies of the site under one origin share its storage, so each files its own under this name. */
export const SITE_PATH = new URL(".", location.href).pathname;

/** `randomUUID` is missing where the site is served over plain HTTP. */
export const uniqueName = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");
