import { useSyncExternalStore } from 'react';

const readers = new Set<() => void>();

function subscribe(reread: () => void): () => void {
  readers.add(reread);
  return () => readers.delete(reread);
}

/**
 * A setting of this computer, such as the branch where it stands. It outlasts signing out, so it holds nothing personal.
 * Every part of the page that uses it follows a change.
 */
export function usePreference(name: string): [value: string | null, set: (value: string) => void] {
  const value = useSyncExternalStore(subscribe, () => localStorage.getItem(`carrel.${name}`));

  function set(next: string): void {
    localStorage.setItem(`carrel.${name}`, next);
    readers.forEach((reread) => reread());
  }

  return [value, set];
}
