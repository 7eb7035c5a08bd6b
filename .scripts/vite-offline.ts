import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** The manifest, and a service worker that keeps the whole site. src/workspace/offline.ts registers it. */
export function offline(): Plugin[] {
  return VitePWA({
    injectRegister: false,
    // A new version waits until the user asks for it.
    registerType: 'prompt',
    includeManifestIcons: false,
    manifest: {
      name: 'Roundtrip',
      short_name: 'Roundtrip',
      description: 'See what survives JSON.',
      theme_color: '#4f46e5',
      background_color: '#f3f4f8',
      icons: [
        { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
        { src: 'icon-maskable-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
    },
    workbox: {
      cacheId: 'roundtrip',
      globPatterns: ['**/*.{html,js,css,woff2,ttf,svg,png,txt}'],
      // Monaco's chunk is larger than the default allows.
      maximumFileSizeToCacheInBytes: 8 * 1024 * 1024,
      // The first visit's own page can then load the rest of itself offline.
      clientsClaim: true,
      // Other pages may share this folder, and are not ours to answer for.
      navigateFallback: null,
      ignoreURLParametersMatching: [/./],
      inlineWorkboxRuntime: true,
    },
  });
}
