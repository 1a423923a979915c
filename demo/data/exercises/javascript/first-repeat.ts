import type { Binding } from 'xr';

export default { calls: { firstRepeat: { refusal: 'null' } } } satisfies Binding;
