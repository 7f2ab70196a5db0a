import { app } from './app';
import { logger } from './logger';
import { rules } from './rules';
import { storage } from './storage';

export default { ...app, ...logger, ...rules, ...storage };
