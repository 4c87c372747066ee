import { readFileSync } from 'node:fs';
import { codeOf, messageOf, VeolaError } from '../model/errors.js';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'it does not exist',
  EISDIR: 'it is a folder',
  ENOTDIR: 'its folder does not exist',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

export function fileFault(error: unknown): string {
  return FILE_FAULTS[codeOf(error) ?? ''] ?? messageOf(error);
}

/** Reads a file that the user named. */
export function readUserFile(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new VeolaError(`Cannot read ${path}: ${fileFault(error)}.`);
  }
}
