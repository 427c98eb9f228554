// Bundles GraphiQL and the example operations into dist/playground, so that the page needs no other server.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const EXAMPLES = 'schema/examples';
const OUTPUT = 'dist/playground';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const examples = readdirSync(EXAMPLES)
  .filter((name) => name.endsWith('.graphql'))
  .sort()
  .map((name) => readFileSync(join(EXAMPLES, name), 'utf8'));

rmSync(OUTPUT, { recursive: true, force: true });
await build({
  entryPoints: {
    index: 'playground/index.html',
    icon: 'playground/icon.svg',
    main: 'playground/main.js',
    'editor.worker': 'monaco-editor/editor/editor.worker.js',
    'json.worker': 'monaco-editor/languages/features/json/json.worker.js',
    'graphql.worker': 'monaco-graphql/esm/graphql.worker.js',
  },
  outdir: OUTPUT,
  bundle: true,
  splitting: true,
  format: 'esm',
  minify: true,
  legalComments: 'linked',
  loader: { '.html': 'copy', '.svg': 'copy', '.ttf': 'file' },
  define: { EXAMPLES: JSON.stringify(examples) },
  logLevel: 'warning',
});

for (const name of readdirSync(OUTPUT).filter((name) => /\.(js|css)$/.test(name))) {
  writeFileSync(join(OUTPUT, `${name}.gz`), gzipSync(readFileSync(join(OUTPUT, name))));
}
