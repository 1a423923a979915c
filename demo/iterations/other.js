export function firstRepeat(tickets) {
  return tickets.find((ticket, index) => tickets.indexOf(ticket) < index) || null;
}
