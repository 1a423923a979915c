// Stands in for the libraries that marked-terminal imports but that xr never lets it call: see src/markdown/render.ts.
export const highlight = undefined;
export const get = undefined;
