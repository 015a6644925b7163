import { createParamDecorator, type CustomDecorator, type ExecutionContext, SetMetadata } from '@nestjs/common';
import type { Response } from 'express';
import { ACCESS } from '../platform/http/open-route';
import { type Actor, type Role, ROLES } from './actor';

export type Access = 'public' | readonly Role[] | undefined;

/** Opens a route, or all of a controller's, to users with one of these roles. */
export const Allow = (...roles: [Role, ...Role[]]): CustomDecorator => SetMetadata(ACCESS, roles);

export const AllowEveryRole = (): CustomDecorator => SetMetadata(ACCESS, ROLES);

export const CurrentActor = createParamDecorator(
  (_: unknown, context: ExecutionContext) => context.switchToHttp().getResponse<Response>().locals.actor as Actor,
);
