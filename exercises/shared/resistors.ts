/** Each band's colour, at the place of its digit. */
export const COLORS: string[] = 'black brown red orange yellow green blue violet grey white'.split(' ');
