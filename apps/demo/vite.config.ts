import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let the build be served from any folder.
  base: './',
  plugins: [react()],
  build: {
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            { name: 'react', test: /node_modules.react(-dom)?\b/ },
            { name: 'yjs', test: /node_modules.(yjs|lib0|@hocuspocus)\b/ },
            { name: 'drag-and-drop', test: /node_modules.@atlaskit\b/ },
          ],
        },
      },
    },
  },
});
