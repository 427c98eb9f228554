/** Runs a reader to its end only to see whether it fails. */
export async function drain(reader: AsyncIterator<unknown>): Promise<void> {
  while (!(await reader.next()).done);
}
