export function firstRepeat(tickets) {
  return tickets.find((ticket, index) => tickets.slice(0, index).join().includes(ticket)) ?? null;
}
