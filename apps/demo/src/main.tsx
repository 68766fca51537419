import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { openInBrowser } from './browser/open-in-browser';
import { generateSamples } from './model/samples';
import { App } from './ui/app';
import { AppContext } from './ui/hooks/use-app';
import './styles/index.css';

const app = await openInBrowser(generateSamples());

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <AppContext value={app}>
      <App />
    </AppContext>
  </StrictMode>,
);
