/** Wakes one waiting loop. Any number of rings while it is busy count as one. */
export class Doorbell {
  private rung = false;
  private wake = (): void => {};

  constructor(private readonly signal: AbortSignal) {
    signal.addEventListener('abort', this.ring);
  }

  readonly ring = (): void => {
    this.rung = true;
    this.wake();
  };

  /** False once the signal has aborted. */
  async wait(): Promise<boolean> {
    if (!this.rung && !this.signal.aborted) await new Promise<void>((resolve) => (this.wake = resolve));
    this.rung = false;
    return !this.signal.aborted;
  }
}
