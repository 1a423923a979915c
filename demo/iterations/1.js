export function firstRepeat(tickets) {
  var seen = [];
  for (const ticket of tickets) {
    if (seen.includes(ticket)) return ticket;
    seen.push(ticket);
  }
  return null;
}
