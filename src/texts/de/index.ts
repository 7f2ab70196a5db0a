import type { Catalogue } from '../catalogue';
import { app } from './app';
import { checking } from './checking';
import { field } from './field';
import { formats } from './formats';
import { results } from './results';
import { rules } from './rules';
import { storage } from './storage';

export const de: Catalogue = { ...app, ...rules, ...formats, ...checking, ...results, ...storage, ...field };
