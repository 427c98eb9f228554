import { accepted } from './client.js';

/** Short ways to the records that a test needs, all made through the API. */
export function builders(admin) {
  let count = 0;
  const make = {
    async book(input = {}) {
      const { book } = accepted(
        await admin.createBook({ input: { title: `Book ${++count}`, author: 'An Author', ...input } }),
      );
      return { ...book, barcode: book.copies.nodes[0].barcode, copyId: book.copies.nodes[0].id };
    },

    async member(input = {}) {
      return accepted(await admin.createMember({ input: { name: `Member ${++count}`, ...input } })).member;
    },

    /** A member on terms of their own. */
    async memberWithTerms(terms, input = {}) {
      const code = `TYPE${++count}`;
      accepted(await admin.saveMemberType({ code, input: terms }));
      return make.member({ type: code, ...input });
    },

    /** Of a new book and a new member, unless they are given. */
    async borrowing({ member, book, ...dates }: Record<string, unknown> = {}) {
      const input = {
        memberId: (member ?? (await make.member())).id,
        bookId: (book ?? (await make.book())).id,
        ...dates,
      };
      return accepted(await admin.borrowBook({ input })).borrowing;
    },

    async hold(book, member?) {
      return accepted(
        await admin.placeHold({ input: { bookId: book.id, memberId: (member ?? (await make.member())).id } }),
      ).hold;
    },

    async settings(input) {
      return accepted(await admin.updateLibrary({ input })).library;
    },
  };
  return make;
}
