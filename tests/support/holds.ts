/** A book's holds, oldest first: the place in the queue of each that waits, and the status of the others. */
export async function queueOf({ admin }, book) {
  const { nodes } = await admin.holds({ filter: { bookId: book.id } });
  return nodes.map(({ status, position }) => position ?? status);
}
