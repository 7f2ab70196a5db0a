import { linkTo } from '../worker-link';

export const bench = linkTo('bench');
