import { AsyncResource } from 'node:async_hooks';
import { setFlagsFromString } from 'node:v8';

type Callable = (...args: unknown[]) => unknown;

/**
 * Nest calls `AsyncResource.bind` for each interceptor. Node's own adds a deprecated accessor (DEP0172) to its result,
 * which V8 keeps in the old generation, and the whole request with it. This is the same without the accessor.
 */
function bind(work: Callable, type = 'bound', thisArg?: unknown): Callable {
  const resource = new AsyncResource(type);
  return function (this: unknown, ...args) {
    return resource.runInAsyncScope(work, thisArg ?? this, ...args);
  };
}

/** Lets a request's objects die young. A server otherwise spends a fifth of its time collecting them. */
export function tuneRuntime(): void {
  // On a machine with much memory V8 lets garbage pile up to several times the live heap before collecting it.
  setFlagsFromString('--heap-growing-percent=70');
  // Otherwise V8 makes some of a request's objects in the old generation, where they keep the rest alive.
  setFlagsFromString('--no-allocation-site-pretenuring');
  AsyncResource.bind = bind as typeof AsyncResource.bind;
}
