/** The page runs in these and in all later ones. index.html and docs/install.md name them too. */
export const OLDEST_BROWSERS = { chrome: "111", firefox: "115", safari: "16.4" };
