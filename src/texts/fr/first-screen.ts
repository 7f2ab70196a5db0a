import { app } from './app';
import { logger } from './logger';
import { planning } from './planning';
import { rules } from './rules';
import { storage } from './storage';

export default { ...app, ...logger, ...rules, ...storage, ...planning };
