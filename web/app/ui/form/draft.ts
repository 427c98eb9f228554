// What has been typed into a long form waits in the tab, for a user who is called away to another screen.

const storedAs = (name: string): string => `carrel.draft.${name}`;

export function keepDraft(name: string, form: HTMLFormElement): void {
  sessionStorage.setItem(storedAs(name), JSON.stringify(Object.fromEntries(new FormData(form))));
}

/** What was typed, by the names of the fields. */
export function readDraft(name: string): Record<string, string> {
  return JSON.parse(sessionStorage.getItem(storedAs(name)) ?? '{}') as Record<string, string>;
}

export function restoreDraft(name: string, form: HTMLFormElement): void {
  const draft = readDraft(name);
  for (const field of form.querySelectorAll<HTMLInputElement>('[name]')) field.value = draft[field.name] ?? field.value;
}

export function dropDraft(name: string): void {
  sessionStorage.removeItem(storedAs(name));
}
