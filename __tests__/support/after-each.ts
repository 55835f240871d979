import { afterEach } from '@jest/globals';
import { cleanUp } from './files.ts';

afterEach(cleanUp);
