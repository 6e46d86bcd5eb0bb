// Which scenario this tab had open, so that a reload brings back its own and not another tab's.

const ITEM = 'footfall open scenario'

/** A key of the store; empty if the tab showed something that is not kept; null in a new tab. */
export function recalledKey(): string | null {
  try {
    return sessionStorage.getItem(ITEM)
  } catch {
    return null
  }
}

export function rememberKey(key: string | undefined): void {
  try {
    sessionStorage.setItem(ITEM, key ?? '')
  } catch {
    // Then a reload opens the latest scenario, which is most often the same one.
  }
}
