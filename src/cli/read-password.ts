import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { Failure } from '../domain/failure.js';

/** The first line of standard input. On a terminal it is asked for twice, and not shown. */
export async function readPassword(): Promise<string> {
  const terminal = process.stdin.isTTY;
  const noEcho = new Writable({ write: (_, __, done) => done() });
  const reader = createInterface({ input: process.stdin, output: noEcho, terminal, historySize: 0 });
  const lines = reader[Symbol.asyncIterator]();

  async function ask(prompt: string): Promise<string> {
    if (terminal) process.stderr.write(prompt);
    const line = await lines.next();
    if (terminal) process.stderr.write('\n');
    if (line.done) throw new Failure('No password was given: type it at the prompt, or send it on standard input.');
    // PowerShell starts a pipe with a byte-order mark.
    return line.value.replace(/^\uFEFF/, '');
  }

  try {
    const password = await ask('Password: ');
    if (terminal && password !== (await ask('Again: '))) throw new Failure('The two passwords differ.');
    return password;
  } finally {
    reader.close();
  }
}
