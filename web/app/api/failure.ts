import { CombinedGraphQLErrors, LinkError, ServerError } from '@apollo/client';
import type { Wording } from '../language/words';

const UNREACHABLE = {
  EN: 'The library cannot be reached. Check the connection, and try again.',
  TH: 'ติดต่อห้องสมุดไม่ได้ กรุณาตรวจสอบการเชื่อมต่อแล้วลองอีกครั้ง',
};

const pageFault = (cause: string): Wording => ({
  EN: `Something went wrong in this page. Reload it, and try again. (${cause})`,
  TH: `หน้านี้ทำงานผิดพลาด กรุณาโหลดหน้าใหม่แล้วลองอีกครั้ง (${cause})`,
});

const BY_CODE: Record<string, Wording> = {
  SERVICE_UNAVAILABLE: {
    EN: 'There is no answer at the moment. Please try again.',
    TH: 'ระบบไม่ตอบสนองในขณะนี้ กรุณาลองอีกครั้ง',
  },
  TIMEOUT: { EN: 'That took too long. Please try again.', TH: 'ใช้เวลานานเกินไป กรุณาลองอีกครั้ง' },
  RATE_LIMITED: { EN: 'There have been too many tries. Please wait a little.', TH: 'มีการลองหลายครั้งเกินไป กรุณารอสักครู่' },
  UNAUTHENTICATED: { EN: 'Please sign in first.', TH: 'กรุณาเข้าสู่ระบบก่อน' },
  FORBIDDEN: { EN: 'Your account may not do this.', TH: 'บัญชีของคุณไม่มีสิทธิ์ดำเนินการนี้' },
};

/** A request that does not go through Apollo Client throws this when its connection breaks. */
export class NoAnswer extends Error {}

/** An error as the server sends it, from GraphQL and from its other routes alike. */
interface ServerFailure {
  message: string;
  extensions?: { code?: string };
}

/** Undefined when no answer of the server arrived. */
function serverFailureIn(error: unknown): ServerFailure | undefined {
  if (CombinedGraphQLErrors.is(error)) return error.errors[0];
  if (!ServerError.is(error)) return undefined;
  try {
    return (JSON.parse(error.bodyText) as { errors?: ServerFailure[] }).errors?.[0];
  } catch {
    // A proxy answers with a page of its own while the server is away.
    return undefined;
  }
}

export function codeOf(error: unknown): string | undefined {
  return serverFailureIn(error)?.extensions?.code;
}

/** The page's own code has thrown it, and no request has. */
function isPageFault(error: unknown): boolean {
  return !(
    LinkError.is(error) ||
    CombinedGraphQLErrors.is(error) ||
    ServerError.is(error) ||
    error instanceof NoAnswer
  );
}

/** Whether the server has answered, and would give the same answer to another try. */
export function isFinalAnswer(error: unknown): boolean {
  return ![undefined, 'SERVICE_UNAVAILABLE', 'TIMEOUT', 'RATE_LIMITED'].includes(codeOf(error));
}

/** Whether the same request may succeed later. The server may already have carried out a mutation that fails this way. */
export function isPassing(error: unknown): boolean {
  return !isFinalAnswer(error) && !isPageFault(error);
}

/** For a request that failed as a whole. The server words such errors in English only. */
export function describeFailure(error: unknown): Wording {
  if (isPageFault(error)) return pageFault(String(error));
  const failure = serverFailureIn(error);
  if (!failure) return UNREACHABLE;
  return BY_CODE[failure.extensions?.code ?? ''] ?? { EN: failure.message, TH: `ดำเนินการไม่สำเร็จ: ${failure.message}` };
}
