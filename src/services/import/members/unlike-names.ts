import { fold } from '../../../domain/search/fold.js';

const HONORIFIC = /^(?:(?:mrs?|ms|miss|dr)\b|เด็กชาย|เด็กหญิง|นางสาว|นาง|นาย|ด\.ช\.|ด\.ญ\.|น\.ส\.)/i;
const WORD = /[\p{L}\p{M}\p{N}]+/gu;

/** Whether two names have nothing in common but an honorific or an initial. */
export function areUnlikeNames(first: string, second: string): boolean {
  const [one, other] = [wordsOf(first), wordsOf(second)];
  return one.join('') !== other.join('') && !one.some((word) => word.length > 1 && other.includes(word));
}

function wordsOf(name: string): string[] {
  return fold(name.replace(HONORIFIC, '')).match(WORD) ?? [];
}
