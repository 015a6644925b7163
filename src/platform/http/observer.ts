import { Injectable } from '@nestjs/common';
import type { RequestHandler } from 'express';
import { collectDefaultMetrics, Histogram, Registry } from 'prom-client';
import { log } from '../log';
import { textOf } from './cookies';

/** Logs and measures each request by its route's pattern. Addresses, headers and bodies may hold secrets, and are left out. */
@Injectable()
export class Observer {
  readonly registry = new Registry();

  private readonly durations = new Histogram({
    name: 'bebu_http_request_duration_seconds',
    help: 'Time taken to answer a request',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.25, 1, 5],
    registers: [this.registry],
  });

  readonly middleware: RequestHandler = (request, response, next) => {
    const began = performance.now();
    response.once('finish', () => {
      const ms = performance.now() - began;
      const labels = {
        method: request.method,
        route: textOf(request.route, 'path') ?? 'none',
        status: response.statusCode,
      };
      this.durations.observe(labels, ms / 1000);
      if (labels.route !== '/health')
        log.info({ ...labels, ms: Math.round(ms), user: textOf(response.locals, 'caller') }, 'request');
    });
    next();
  };

  watchProcess(): void {
    collectDefaultMetrics({ register: this.registry });
  }
}
