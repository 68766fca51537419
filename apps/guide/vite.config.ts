import { defineConfig } from 'vite';

export default defineConfig({
  // The hooks' 'use client' means nothing in an app without server components.
  build: { rolldownOptions: { checks: { moduleLevelDirective: false } } },
  server: {
    host: '127.0.0.1',
    proxy: {
      '/api': {
        target: `http://127.0.0.1:${process.env.API_PORT ?? 3001}`,
        // When the server stops, the proxy would leave the page's stream of pushes open, and silent for good.
        configure: (proxy) =>
          void proxy.on('proxyRes', (reply, _, response) => reply.on('error', () => response.destroy())),
      },
    },
    watch: { ignored: ['**/.data/**'] },
  },
});
