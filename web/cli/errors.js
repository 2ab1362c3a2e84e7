/** The command line itself is wrong. */
export class UsageError extends Error {}

/** @type {Record<string, string>} */
const REASONS = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EACCES: 'permission was denied',
  ENOSPC: 'the disk is full',
  EADDRINUSE:
    'it is already in use, perhaps by another kmp-lab. Choose another with --port, or --port 0 for any free one',
};

/**
 * Rewords a system error for `catch`.
 * @param {string} doing such as "Cannot read list.csv"
 * @returns {(error: NodeJS.ErrnoException) => never}
 */
export const explain = (doing) => (error) => {
  if (error.syscall) error.message = `${doing}: ${REASONS[error.code ?? ''] ?? error.message}.`;
  throw error;
};
