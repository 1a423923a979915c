/** The integers from `first` to `last`, both included. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(last - first + 1, 0) }, (_, index) => first + index);
}

/** Each of those integers as the one argument of a call. */
export function eachNumber(first: number, last: number): [number][] {
  return range(first, last).map((number) => [number]);
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

export function isPrime(number: number): boolean {
  for (let divisor = 2; divisor * divisor <= number; divisor++) if (number % divisor === 0) return false;
  return number >= 2;
}

/** Trial division has the most to do on a prime. */
export function primeFrom(least: number): number {
  let number = least;
  while (!isPrime(number)) number++;
  return number;
}
