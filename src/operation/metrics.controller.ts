import { Controller, Get, Res } from '@nestjs/common';
import { ApiBearerAuth, ApiOperation, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Allow } from '../access/allow';
import { Observer } from '../platform/http/observer';

@Controller('metrics')
@ApiTags('health')
@ApiBearerAuth()
export class MetricsController {
  constructor(private readonly observer: Observer) {}

  @Get()
  @Allow('admin', 'auditor')
  @ApiOperation({ summary: "This instance's metrics, for Prometheus" })
  metrics(@Res({ passthrough: true }) response: Response): Promise<string> {
    response.type(this.observer.registry.contentType);
    return this.observer.registry.metrics();
  }
}
