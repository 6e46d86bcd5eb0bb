import { InputError } from '../scenario/input-error'

const FILE_FAULTS: Record<string, string | undefined> = {
  ENOENT: 'does not exist. Check its name and folder.',
  EACCES: 'may not be used. Check its permissions.',
  EISDIR: 'is a folder. Name a file.',
  EEXIST: 'is a file. Name a folder.',
  ENOTDIR: 'lies under a file, not a folder. Check its path.',
}

/** Says what is wrong with a file in plain words, where Node gives a code. */
export function explainFault(error: unknown): string {
  if (error instanceof InputError) return error.message
  const { code = '', path, message } = error as NodeJS.ErrnoException
  return path && FILE_FAULTS[code] ? `${path} ${FILE_FAULTS[code]}` : message
}
