import { expect } from 'vitest';
import { openSocket } from '../../support/socket.js';

/** Subscribes to a book. The function that it gives waits for the book's next title. */
export async function watchTitle(url: string, { id, title }: { id: string; title: string }) {
  const subscription = openSocket(url).subscribe(`subscription { bookChanged(id: "${id}") { title } }`);
  const expectTitle = async (expected: string) =>
    expect(await subscription.next()).toMatchObject({ data: { bookChanged: { title: expected } } });
  await expectTitle(title);
  return expectTitle;
}
