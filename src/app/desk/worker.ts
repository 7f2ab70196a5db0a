import { answerCalls, tellProgress } from '../worker-link';
import { Clerk } from './clerk';

answerCalls(new Clerk(tellProgress));
