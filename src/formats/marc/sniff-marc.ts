import iconv from 'iconv-lite';
import { evidentEncoding } from '../text/detect-encoding.js';

/** A leader, however wrong its numbers, then a directory that ends, or that runs on for longer than we look. */
// eslint-disable-next-line no-control-regex
const ISO_2709 = /^\s{0,16}[ \d]{5}[ -~]{19}(?:\w{3}\d{9}\w*\x1e|\d{1000}|\d{12,}$)/;
const MARC_ELEMENT = /<(?:[\w.-]{1,40}:)?(?:leader[\s>]|(?:control|data)field\s)|loc\.gov\/MARC21\/slim/;

/** Whether a file that begins like this is ISO 2709 or MARCXML. */
export function looksLikeMarc(head: Buffer): boolean {
  const text = textOf(head);
  return isXml(head) ? MARC_ELEMENT.test(text) : ISO_2709.test(text);
}

export function isXml(head: Buffer): boolean {
  return /^\s*</.test(textOf(head));
}

function textOf(head: Buffer): string {
  return iconv.decode(head, evidentEncoding(head, undefined) ?? 'binary');
}
