import { median } from './load.js';

export function figure(value) {
  return value.toLocaleString(
    'en',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: value >= 1 ? 3 : 2 },
  );
}

/** The median of some rounds, with their least and greatest. */
export function spread(values) {
  return `${figure(median(values))} (${figure(Math.min(...values))}–${figure(Math.max(...values))})`;
}

/** Prints a Markdown table as its rows come in. Each row ends with whether it meets the target. */
export function table(title, ...headers) {
  const print = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  print([...headers, 'Target']);
  print([...headers, ''].map(() => '---'));
  return (cells, met) => {
    if (!met) process.exitCode = 1;
    print([...cells.map((cell) => (typeof cell === 'number' ? figure(cell) : cell)), met ? 'met' : '**missed**']);
  };
}
