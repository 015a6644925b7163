import { HttpAdapterHost } from '@nestjs/core';

/** Every route that the server answers, as `GET /books/:code`. */
export function routesOf(bebu) {
  const { stack } = bebu.get(HttpAdapterHost).httpAdapter.getInstance().router;
  return stack.flatMap(({ route }) =>
    Object.keys(route?.methods ?? {}).map((method) => `${method.toUpperCase()} ${route.path}`),
  );
}
