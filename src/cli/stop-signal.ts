/** Resolves when the process is asked to stop. Later signals are ignored: npm passes on the terminal's Ctrl-C again. */
export function stopSignal(): Promise<NodeJS.Signals> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, resolve);
  });
}
