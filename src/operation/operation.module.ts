import { Module } from '@nestjs/common';
import { Backups } from './backup/backups';
import { MetricsController } from './metrics.controller';
import { Verifier } from './verify/verifier';

@Module({ controllers: [MetricsController], providers: [Backups, Verifier] })
export class OperationModule {}
