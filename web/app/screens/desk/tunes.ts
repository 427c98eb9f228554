import type { Tune } from '../../ui/sounds';
import type { Outcome, Step } from './steps';

/** Null is silence. */
export function tuneFor(result: Step | Outcome): Tune | null {
  if ('do' in result) return result.do === 'ask' ? 'look' : null;
  switch (result.is) {
    case 'refused':
      return 'refused';
    case 'searched':
      return result.isUnknownCode ? 'refused' : null;
    case 'checkedIn':
      return result.routed.action === 'SHELVE' && !result.routed.borrowing?.replacementCharge ? 'done' : 'look';
    case 'closed':
      return null;
    default:
      return 'done';
  }
}
