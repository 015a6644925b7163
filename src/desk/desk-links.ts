import type { Request } from 'express';
import { url } from '../platform/http/answers';

export const deskHref = (workplace: string): string => url`/desk/${workplace}`;

export const orderHref = (workplace: string, id: string): string => url`/desk/${workplace}/orders/${id}`;

export const transmissionHref = (workplace: string, id: string): string => url`/desk/${workplace}/transmissions/${id}`;

export const worksitesHref = (workplace: string): string => url`/desk/${workplace}/worksites`;

export const postHref = (workplace: string, id: string): string => url`/desk/${workplace}/crossing-posts/${id}`;

/** For a phone that has to be told where Bebu is. */
export const addressOf = ({ protocol, host }: Request, path: string): string => `${protocol}://${host}${path}`;
