export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${figure(count)} ${count === 1 ? singular : plural}`;
}

export function figure(count: number): string {
  return count.toLocaleString('en');
}
