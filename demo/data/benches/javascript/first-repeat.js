import { firstRepeat } from './first-repeat';

// xr sizes: 32..32768
export function noTicketRepeats(size) {
  const tickets = Array.from({ length: size }, (_, index) => index * 7);
  return () => firstRepeat(tickets);
}
