import { answerCalls, tellProgress } from '../worker-link';
import { Bench } from './bench';

answerCalls(new Bench(tellProgress));
