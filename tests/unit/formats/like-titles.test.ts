import { expect, it } from 'vitest';
import { areLikeTitles } from '../../../src/domain/like-titles.js';

const areLike = (one, other) => areLikeTitles({ title: one, author: null }, { title: other, author: null });

it.each([
  ['The Hobbit', 'HOBBIT, THE'],
  ['Café & Crème', 'cafe and creme'],
  ['Dune', 'Dune: a novel'],
  ['Dune', 'Dune (Dune Chronicles, #1)'],
  ['The lighthouse ledger', 'The lighthuose ledger'],
  ['แมวน้อย ในห้องสมุด', 'แมวน้อยในห้องสมุด'],
])('%s is like %s', (one, other) => {
  expect([areLike(one, other), areLike(other, one)]).toEqual([true, true]);
});

it.each([
  ['Dune', 'Dune Messiah'],
  ['Cats', 'Bats'],
  ['Learning C', 'Learning C++'],
  ['Mathematics, Grade X', 'Mathematics, Grade XI'],
  ['Collected letters', 'Collected letters, vol. 2'],
  ['Tides', 'Tides (Book Two)'],
  ['Tides', 'Tides: Volume 3: Ebb'],
  ['Animals: birds', 'Animals: fishes'],
  ['นิทานก่อนนอน เล่ม ๑', 'นิทานก่อนนอน เล่ม ๒'],
  ['としょかんの小さな猫上巻', 'としょかんの小さな猫下巻'],
  ['?', '!'],
])('%s is not like %s', (one, other) => {
  expect([areLike(one, other), areLike(other, one)]).toEqual([false, false]);
});
