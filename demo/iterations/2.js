export function firstRepeat(tickets) {
  const seen = new Set();
  for (const ticket of tickets) {
    if (seen.has(ticket)) return ticket;
    seen.add(ticket);
  }
  return null;
}
