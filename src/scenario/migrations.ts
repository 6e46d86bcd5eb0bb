/** Turns the content of a stored scenario of one version into that of the next. */
export type Migration = (content: Record<string, unknown>) => Record<string, unknown>

/**
 * The first leads from version 1 to version 2, and so on; adding one raises the version. Add one whenever a stored
 * scenario would otherwise be read wrongly, with fixtures of the new version in formats/fixtures/stored.
 */
export const MIGRATIONS: readonly Migration[] = []

export function migrated(
  content: Record<string, unknown>,
  version: number,
  steps = MIGRATIONS,
): Record<string, unknown> {
  return steps.slice(version - 1).reduce((older, step) => step(older), content)
}
