import type { FoundAtDeskQuery, LentFragment, RoutedFragment, UserErrorCode } from '#operations';
import type { Wording } from '../../language/words';

/**
 * A scan starts as `identify`, and becomes the step that it turns out to mean. Steps and outcomes are plain data, so
 * they outlast a reload.
 */
export type Step =
  | { do: 'identify'; code: string }
  | { do: 'open'; memberId: string; name?: string }
  | { do: 'close' }
  | { do: 'findBorrower'; bookId: string; title: string }
  | Lend
  | CheckIn
  | Question;

export type SendSteps = (...steps: Step[]) => void;

export interface Visitor {
  id: string;
  name: string;
}

export interface Lend {
  do: 'lend';
  member: Visitor;
  /** A copy by its barcode, or any free copy of a book. */
  item: { barcode: string } | { bookId: string };
  title: string;
  override: UserErrorCode[];
}

export interface CheckIn {
  do: 'checkIn';
  barcode: string;
  /** Set by a button, and not by a scan: see `checkIn`. */
  loanId?: string | null;
}

/** A question to the librarian. Later scans wait for the answer, because their meaning depends on it. */
export interface Question {
  do: 'ask';
  question: 'cardOrBarcode' | 'whose' | 'sameMember';
  about: string;
  answers: { label: string; step: Step }[];
}

/** What a librarian can do about a refusal. */
export interface Remedy {
  name: 'override' | 'returnFirst' | 'returnIt' | 'tryAgain';
  steps: Step[];
}

export interface Refused {
  is: 'refused';
  about: string;
  reason: Wording;
  remedy?: Remedy;
  /** Of the copy that was not lent or not checked in. */
  barcode?: string;
  /** The member has this very copy already. */
  isTheirs?: boolean;
}

export type Outcome =
  | { is: 'opened'; member: Visitor }
  | { is: 'closed' }
  | { is: 'lent'; borrowing: LentFragment }
  | { is: 'checkedIn'; routed: RoutedFragment }
  | Refused
  | { is: 'searched'; text: string; isUnknownCode: boolean; found: FoundAtDeskQuery };

/** What was scanned, or the title that it has turned out to be. */
export function subjectOf(step: Step): string {
  return 'code' in step ? step.code : 'title' in step ? step.title : 'barcode' in step ? step.barcode : '';
}
