import type { CallSession } from '../../../run/calls/session.ts';
import { describeNeedlessGrowth } from '../../bench/display/growth-point.ts';
import { checkGrowth } from '../../bench/growth-check.ts';
import type { Measurement } from './evidence.ts';

/** The point on speed, if the solution surely grows faster than its job needs. */
export async function measureGrowth(session: CallSession): Promise<Measurement | undefined> {
  const growth = await checkGrowth(session);
  return growth && { kind: 'growth', markdown: describeNeedlessGrowth(growth), growth };
}
