import type Iconv from 'iconv-lite';
import { loadOnce } from '../system/package.js';

export const iconv = (): typeof Iconv => loadOnce('iconv-lite');
