// Imported first, it stands in for the little of a browser that the store needs in order to load.
import { vi } from 'vitest';

const ignore = () => undefined;
vi.stubGlobal('navigator', {});
vi.stubGlobal('document', new EventTarget());
vi.stubGlobal('addEventListener', ignore);
vi.stubGlobal('removeEventListener', ignore);
