export const PORT = Number(process.env.E2E_PORT ?? 4180);
/** Serving from a sub-path shows up any address that assumes the root. */
export const BASE_PATH = '/tools/roundtrip/';
export const SITE_URL = `http://127.0.0.1:${PORT}${BASE_PATH}`;
