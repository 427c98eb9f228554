import { GraphiQL } from 'graphiql';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import './main.css';
import { transport } from './transport.js';

/* global EXAMPLES -- the text of each file in schema/examples, put here by the build */

const WORKERS = { json: 'json.worker.js', graphql: 'graphql.worker.js' };

globalThis.MonacoEnvironment = {
  getWorker: (_, language) =>
    new Worker(new URL(WORKERS[language] ?? 'editor.worker.js', import.meta.url), { type: 'module' }),
};

createRoot(document.getElementById('playground')).render(
  createElement(GraphiQL, {
    transport,
    brand: 'Carrel',
    defaultTabs: EXAMPLES.map((query) => ({ query })),
    defaultEditorToolsVisibility: false,
    // Tabs and history hold what was typed, passwords too, and a library's computers are shared.
    storage: sessionStorage,
    showPersistHeadersSettings: false,
  }),
);
