import { ServerError } from '@apollo/client';
import { signedInAgain } from '../../api/ended-session';
import { NoAnswer } from '../../api/failure';

export type Subject = 'books' | 'members' | 'borrowings';

export interface FileColumn {
  number: number;
  name: string;
  example: string | null;
  fields: string[];
}

export interface Outline {
  fields: string[];
  columns: FileColumn[];
  sheets: string[];
}

interface RowProblem {
  record: number;
  line: number | null;
  sheet?: string;
  severity: 'error' | 'warning';
  field: string | null;
  message: string;
}

/** See docs/import-export.md. */
export interface Report {
  format: string;
  encoding: string;
  table?: Outline;
  records: number;
  created: number;
  updated: number;
  unchanged: number;
  rejected: number;
  copiesCreated: number;
  problems: RowProblem[];
  problemsOmitted?: number;
}

/** Why the file cannot be read as it is, or with these options. */
interface Unreadable {
  message: string;
  table?: Outline;
}

interface Upload {
  subject: Subject;
  file: File;
  query: URLSearchParams;
  signal: AbortSignal;
  onProgress: (shareSent: number) => void;
}

/** `fetch` cannot tell how much of a body has been sent. */
function post({ subject, file, query, signal, onProgress }: Upload): Promise<XMLHttpRequest> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open('POST', `/import/${subject}?${query}`);
    request.setRequestHeader('content-type', 'application/octet-stream');
    request.upload.onprogress = ({ loaded, total }) => onProgress(total > 0 ? loaded / total : 1);
    request.onload = () => resolve(request);
    request.onerror = request.onabort = () => reject(new NoAnswer('The upload broke off'));
    signal.addEventListener('abort', () => request.abort());
    request.send(file);
  });
}

/**
 * Gives the report, or the reason why the file is unreadable. Throws any other failure in a form that `describeFailure`
 * reads.
 */
export async function sendFile(upload: Upload): Promise<Report | Unreadable> {
  const { status, responseText: bodyText } = await post(upload);
  if (status === 200 || status === 422) return JSON.parse(bodyText) as Report;
  if (status === 401) return signedInAgain().then(() => sendFile(upload));
  if (status !== 400) throw new ServerError('Refused', { response: new Response(null, { status }), bodyText });
  const { errors } = JSON.parse(bodyText) as { errors: [{ message: string; extensions: { table?: Outline } }] };
  return { message: errors[0].message, table: errors[0].extensions.table };
}
