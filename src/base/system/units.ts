/** As settings and limits count it. */
export const MEGABYTE: number = 1024 * 1024;
