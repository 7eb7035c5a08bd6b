/** The page may load its own files and connect to nothing. Monaco needs the inline styles and `data:` images. */
export const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self'",
  "img-src 'self' data:",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** The service worker, which never sees a document, has to fetch the site's files to keep them. */
export const SERVICE_WORKER_POLICY = `${PAGE_POLICY}; connect-src 'self'`;
