/** Told what a backup or a restore has turned to, in words for the operator. */
export type ReportProgress = (doing: string) => void;
