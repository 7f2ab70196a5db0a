import { app } from './app';
import { checking } from './checking';
import type { cli } from './cli';
import { field } from './field';
import { formats } from './formats';
import { results } from './results';
import { rules } from './rules';
import { storage } from './storage';

export const en = { ...app, ...rules, ...formats, ...checking, ...results, ...storage, ...field };

/** The command speaks English only, and its texts stay out of the app. */
export type English = typeof en & typeof cli;
