import { dotnetAdapter } from './shared/dotnet/adapter.ts';

export default dotnetAdapter('fs');
