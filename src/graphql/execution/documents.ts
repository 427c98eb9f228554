import { type DocumentNode, GraphQLError, parse } from 'graphql';
import { LRUCache } from 'lru-cache';
import { RequestError } from '../../domain/request-error.js';
import { MAX_TOKENS } from '../limits/limits.js';
import { InvalidRequest } from './errors.js';

export const PARSE_OPTIONS = { maxTokens: MAX_TOKENS };

/** In characters of source. A parsed document takes about a hundred times as many bytes. */
const CACHE_SIZE = 500_000;
const SIZE_OF_AN_ENTRY = 1000;

export type DocumentCache = LRUCache<string, DocumentNode>;

export function createDocumentCache(): DocumentCache {
  return new LRUCache({
    maxSize: CACHE_SIZE,
    sizeCalculation: (document) => SIZE_OF_AN_ENTRY + document.loc!.source.body.length,
  });
}

export function parseDocument(source: string, cache: DocumentCache): DocumentNode {
  let document = cache.get(source);
  try {
    if (!document) cache.set(source, (document = parse(source, PARSE_OPTIONS)));
    return document;
  } catch (error) {
    const limit = exceededWhileParsing((error as Error).message);
    throw limit ?? (error instanceof GraphQLError ? new InvalidRequest('GRAPHQL_PARSE_FAILED', [error]) : error);
  }
}

/** The parser tells of its limits only in words. */
export function exceededWhileParsing(message: string): RequestError | undefined {
  if (/^Syntax Error: Document contains more tha[nt] \d+ tokens/.test(message)) {
    return new RequestError(
      'QUERY_TOO_COMPLEX',
      `The query is over the limit of ${MAX_TOKENS.toLocaleString('en')} tokens`,
    );
  }
  if (!message.startsWith('Maximum call stack')) return undefined;
  return new RequestError('QUERY_TOO_COMPLEX', "The query's depth is far over the limit");
}
