import { type CustomDecorator, SetMetadata } from '@nestjs/common';

export const ACCESS = 'bebu:access';

/** Opens a route to anyone. A route with neither this nor `@Allow` is closed. */
export const Public = (): CustomDecorator => SetMetadata(ACCESS, 'public');
