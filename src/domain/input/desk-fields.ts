import { optional, text } from './rules.js';

export const REASON = optional(text('Reason', 1000));
export const NOTE = optional(text('Note', 1000));
export const IDEMPOTENCY_KEY = optional(text('Idempotency key', 255));
