const PLACEHOLDER =
  /^(?:[-–—?]{1,3}|[nN]\/[aA]|NULL|null|NONE|NaN|\\N|\[\]|ไม่มี|ไม่ระบุ|\[?ม\. ?ป\. ?[ปทพ]\.?\]?|0000-00-00(?: 00:00:00)?)$/;

/** Whether the text is what people and programs write where they have no value. */
export function isPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text);
}
