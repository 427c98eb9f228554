import { Library } from '../../db/repositories/library.js';
import { requirePermission } from '../../domain/access.js';
import type { Context } from '../context.js';
import { transact, type Work } from '../transact.js';

/** Changes the settings or a member type, starting from the newest policy. The context has the new one afterwards. */
export async function revisePolicy(context: Context, revise: (work: Work) => Promise<void>): Promise<void> {
  requirePermission(context, 'change the settings');
  context.policy = await transact(context, async (work) => {
    await Library.beginRevision(work.tx);
    await revise({ ...work, policy: await Library.readPolicy(work.tx) });
    return Library.readPolicy(work.tx);
  });
}
