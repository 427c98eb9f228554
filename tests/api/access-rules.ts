/**
 * The stated rule for everything that can be asked. `$book`, `$member` and the like stand for records that belong to
 * "the member" of the test.
 */

const ADMIN = ['admin'];
const STAFF = ['librarian', 'admin'];
const WORKERS = [...STAFF, 'librarianKey'];
const READERS = [...WORKERS, 'readKey'];
const COUNTERS = [...WORKERS, 'kioskKey'];
const OWNER = ['member', ...READERS];
const USERS = ['member', 'other', ...STAFF];
const NO_KIOSK = ['member', 'other', ...READERS];
export const EVERYBODY = ['nobody', ...NO_KIOSK, 'kioskKey'];

type Rule = [allowed: string[], args?: string];

const aboutMember = (more = '') => `input: { memberId: $member ${more} }`;
const aboutBorrowing = (more = '') => `input: { borrowingId: $borrowing ${more} }`;

export const ROOT_RULES: Record<string, Rule> = {
  'Query.library': [EVERYBODY],
  'Query.memberTypes': [EVERYBODY],
  'Query.branches': [EVERYBODY],
  'Query.itemTypes': [EVERYBODY],
  'Query.backupStatus': [ADMIN],
  'Query.viewer': [EVERYBODY],
  'Query.book': [EVERYBODY, 'id: $book'],
  'Query.books': [EVERYBODY],
  'Query.searchBooks': [EVERYBODY, 'query: "book"'],
  'Query.searchCatalog': [EVERYBODY],
  'Query.suggestions': [EVERYBODY, 'prefix: "boo"'],
  'Query.lookUpIsbn': [READERS, 'isbn: "9780306406157"'],
  'Query.copy': [EVERYBODY, 'barcode: $barcode'],
  'Query.scan': [READERS, 'code: $card'],
  'Query.copies': [READERS],
  'Query.pullList': [READERS],
  'Query.node': [OWNER, 'id: $member'],
  'Query.member': [[...OWNER, 'kioskKey'], 'cardNumber: $card'],
  'Query.members': [READERS],
  'Query.borrowing': [OWNER, 'id: $borrowing'],
  'Query.borrowings': [OWNER, 'filter: { memberId: $member }'],
  'Query.borrowingCheck': [OWNER, aboutMember('bookId: $book')],
  'Query.holds': [OWNER, 'filter: { memberId: $member }'],
  'Query.events': [OWNER, 'filter: { memberId: $member }'],
  'Query.memberGroups': [READERS],
  'Query.ledger': [READERS],
  'Query.apiKeys': [ADMIN],
  'Query.users': [ADMIN],
  'Query.dashboard': [READERS],

  'Mutation.login': [EVERYBODY, 'input: { username: "unknown", password: "" }'],
  'Mutation.logout': [USERS],
  'Mutation.changePassword': [USERS, 'input: { currentPassword: "", newPassword: "" }'],
  'Mutation.createUser': [STAFF, aboutMember('username: "", password: "", role: MEMBER')],
  'Mutation.updateUser': [ADMIN, 'id: $user, input: {}'],
  'Mutation.requestPasswordReset': [EVERYBODY, 'input: { login: "unknown" }'],
  'Mutation.resetPassword': [EVERYBODY, 'input: { code: "", newPassword: "" }'],
  'Mutation.issueSignInCodes': [STAFF, 'input: { memberIds: [] }'],
  'Mutation.unlinkSignOn': [ADMIN, 'userId: $user'],
  'Mutation.createApiKey': [ADMIN, 'input: { name: "", scope: READ }'],
  'Mutation.revokeApiKey': [ADMIN, 'id: $member'],
  'Mutation.updateMembers': [WORKERS, 'input: { filter: {} }'],
  // Staff have a profile only if their account is linked to a member, and here none is.
  'Mutation.updateProfile': [['member', 'other'], 'input: {}'],
  'Mutation.createBook': [WORKERS, 'input: { title: "", author: "" }'],
  'Mutation.updateBook': [WORKERS, 'id: $book, input: {}'],
  'Mutation.deleteBook': [WORKERS, 'id: $book'],
  'Mutation.mergeBooks': [WORKERS, 'input: { keepId: $book, mergeId: $book }'],
  'Mutation.addCopy': [WORKERS, 'input: { bookId: $book, price: "-1" }'],
  'Mutation.updateCopy': [WORKERS, 'id: $copy, input: {}'],
  'Mutation.changeCopyStatus': [WORKERS, 'id: $copy, status: WITHDRAWN'],
  'Mutation.createMember': [WORKERS, 'input: { name: "" }'],
  'Mutation.updateMember': [WORKERS, 'id: $member, input: {}'],
  'Mutation.deleteMember': [ADMIN, 'id: $member'],
  'Mutation.suspendMember': [ADMIN, aboutMember('reason: $bad')],
  'Mutation.reinstateMember': [ADMIN, aboutMember()],
  'Mutation.deactivateMember': [['member', ...WORKERS], aboutMember('reason: $bad')],
  'Mutation.renewMembership': [WORKERS, aboutMember('payment: "-1"')],
  'Mutation.borrowBook': [COUNTERS, aboutMember()],
  'Mutation.returnBook': [WORKERS, aboutBorrowing('returnDate: "2000-01-01"')],
  'Mutation.checkIn': [COUNTERS, 'input: { barcode: "unknown" }'],
  'Mutation.markSeen': [WORKERS, 'input: { barcodes: ["unknown"] }'],
  'Mutation.renewBorrowing': [['member', ...COUNTERS], aboutBorrowing()],
  'Mutation.changeDueDate': [WORKERS, aboutBorrowing('dueDate: "2000-01-01"')],
  'Mutation.markBorrowingLost': [WORKERS, aboutBorrowing('replacementCost: "-1"')],
  'Mutation.placeHold': [['member', ...COUNTERS], aboutMember('bookId: $book')],
  'Mutation.cancelHold': [['member', ...WORKERS], 'id: $hold'],
  'Mutation.recordCharge': [WORKERS, aboutMember('amount: 0')],
  'Mutation.recordPayment': [COUNTERS, aboutMember('amount: 0')],
  'Mutation.recordWaiver': [ADMIN, aboutMember('amount: 0')],
  'Mutation.recordRefund': [ADMIN, aboutMember('amount: 0')],
  'Mutation.reverseLedgerEntry': [ADMIN, 'input: { entryId: $entry, note: $bad }'],
  'Mutation.updateLibrary': [ADMIN, 'input: {}'],
  'Mutation.saveBranch': [ADMIN, 'code: "", input: {}'],
  'Mutation.saveItemType': [ADMIN, 'code: "", input: {}'],
  'Mutation.saveMemberType': [ADMIN, 'code: "", input: {}'],

  'Subscription.bookChanged': [EVERYBODY, 'id: $book'],
  'Subscription.eventOccurred': [NO_KIOSK],
};

/** Who can fetch a record of each type, and its fields that whoever has the record may read. */
export const RECORD_RULES: Record<string, { id: string; allowed: string[]; open: string }> = {
  Book: {
    id: '$book',
    allowed: EVERYBODY,
    open: 'id title author otherNames isbn isbnValid publisher publishedYear category language callNumber description contributors subjects otherIsbns edition series extent coverUrl url deleted totalCopies availableCopies holdCount copies createdAt updatedAt',
  },
  Library: {
    id: '"library_1"',
    allowed: EVERYBODY,
    open: 'id name timeZone currency closedWeekdays closedDates holdPickupDays suspendAfterOverdueDays deactivateAfterSuspendedDays archiveAfterInactiveMonths anonymizeAfterDays publicCatalog holdsEnabled finesEnabled selfServiceEnabled noticeLanguage signInMethods coverHosts holdsNeedPulling loansEndWithMembership',
  },
  Copy: {
    id: '$copy',
    allowed: EVERYBODY,
    open: 'id barcode status location price book dueDate homeBranch currentBranch destination itemType callNumber ownCallNumber acquiredOn',
  },
  Branch: { id: '"branch_1"', allowed: EVERYBODY, open: 'id code name closedWeekdays closedDates' },
  ItemType: { id: '"itemType_1"', allowed: EVERYBODY, open: 'id code name loanable holdable rules' },
  MemberType: {
    id: '$type',
    allowed: EVERYBODY,
    open: 'id code name maxBooks loanDays maxRenewals maxHolds finePerDay graceDays maxFine maxBalance membershipMonths membershipFee',
  },
  Member: {
    id: '$member',
    allowed: OWNER,
    open: 'id cardNumber name email guardianEmail group language user phone type status maxBooks ownMaxBooks joinDate expiresOn borrowedCount overdueCount balance accruingFines renewalPayment borrowings holds ledger branch createdAt updatedAt',
  },
  Borrowing: {
    id: '$borrowing',
    allowed: OWNER,
    open: 'id member book copy status borrowDate dueDate returnDate renewalCount daysOverdue fine renewalBlockers branch',
  },
  Hold: { id: '$hold', allowed: OWNER, open: 'id member book status position copy placedAt pickupBy pickupBranch' },
  LedgerEntry: {
    id: '$entry',
    allowed: OWNER,
    open: 'id kind amount method member note borrowing reverses reversedBy createdAt',
  },
  Event: { id: '$event', allowed: OWNER, open: 'id type occurredAt member book borrowing hold detail' },
  User: { id: '$user', allowed: ['member', 'admin'], open: 'id username role disabled member branch usesSignOn' },
  ApiKey: { id: '$key', allowed: ADMIN, open: 'id name scope branch createdAt lastUsedOn revoked' },
};

/** The fields that take more than having their record. */
export const FIELD_RULES: Record<string, string[]> = {
  'Book.borrowings': NO_KIOSK,
  'Book.holds': NO_KIOSK,
  'Book.marcXml': READERS,
  'Borrowing.replacementCharge': OWNER,
  'Copy.currentBorrowing': OWNER,
  'Copy.lastSeenAt': READERS,
  'Copy.hold': READERS,
  'Event.actor': READERS,
  'Event.apiKey': READERS,
  'LedgerEntry.recordedBy': READERS,
  'LedgerEntry.apiKey': READERS,
};
