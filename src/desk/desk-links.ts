import { url } from '../platform/http/answers';

export const deskHref = (workplace: string): string => url`/desk/${workplace}`;

export const orderHref = (workplace: string, id: string): string => url`/desk/${workplace}/orders/${id}`;

export const transmissionHref = (workplace: string, id: string): string => url`/desk/${workplace}/transmissions/${id}`;
