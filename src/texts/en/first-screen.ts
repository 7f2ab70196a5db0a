import { app } from './app';
import { field } from './field';
import { rules } from './rules';
import { storage } from './storage';

export default { ...app, ...rules, ...storage, ...field };
