/** Runs a reader to its end, and drops what it gives. */
export async function drain(reader: AsyncIterator<unknown>): Promise<void> {
  while (!(await reader.next()).done);
}
