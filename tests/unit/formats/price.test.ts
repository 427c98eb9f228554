import { expect, test } from 'vitest';
import { parsePrice } from '../../../src/formats/values/price.js';

test.each([
  ['250', '250'],
  ['250.50', '250.5'],
  ['0.00', '0'],
  ['.5', '0.5'],
  ['12,99', '12.99'],
  ['1,250', '1250'],
  ['1,250.00', '1250'],
  ['1.250,75 €', '1250.75'],
  ['1\u00a0250,75', '1250.75'],
  ['CHF 1’250.75', '1250.75'],
  ['Rs. 1,25,000', '125000'],
  ['Rp 25.000', '25000'],
  ['US$12.99', '12.99'],
  ['฿๒๕๐', '250'],
  ['250 บาท', '250'],
  ['250.-', '250'],
  ['1,500円', '1500'],
])('%s is the price %s', (text, price) => {
  expect(parsePrice(text)).toBe(price);
});

test.each(['', 'free', '-5', '(5.00)', '1.2.3', '10-20', '1e5', '15%', '.'])('"%s" is no price', (text) => {
  expect(parsePrice(text)).toBeNull();
});

test('the decimal mark settles only what can be read in two ways', () => {
  expect([parsePrice('1.250', ','), parsePrice('1.250', '.'), parsePrice('1.25', ',')]).toEqual([
    '1250',
    '1.25',
    '1.25',
  ]);
});
