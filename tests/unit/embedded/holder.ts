// A process that holds the database of a folder: prints its address or failure, and releases when its input ends.
import { acquireEmbeddedPostgres } from '../../../src/db/embedded/acquire.js';

process.on('SIGINT', () => console.log('interrupted'));

try {
  const database = await acquireEmbeddedPostgres({ dataDir: process.argv[2], durable: false });
  console.log(JSON.stringify({ address: database.address }));
  process.stdin.on('end', () => database.release()).resume();
} catch (error) {
  console.log(JSON.stringify({ failure: String(error) }));
}
