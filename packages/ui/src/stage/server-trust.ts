/** A built app may be reached by others, and its server components may read private data. */
export const DEPLOYED = process.env.NODE_ENV === "production"

/**
 * Values reach a server component through the frame's URL, which anyone can write. The frame vouches
 * for those that the viewer typed with a secret that it also keeps in a cookie, as a link cannot.
 */
export const TRUST = { cookie: "vitrine-trust", parameter: "_trust" }
