// In the editor Tab indents, which would trap someone who has only a keyboard. Straight after Escape, it moves on.

let followsEscape = false

/** Must hear a key before the editor does. */
export function letTabLeave(event: KeyboardEvent): void {
  if (event.key === 'Shift') return
  const isInEditor = event.target instanceof Element && event.target.closest('.monaco-editor') !== null
  if (isInEditor && followsEscape && event.key === 'Tab') event.stopPropagation()
  followsEscape = isInEditor && event.key === 'Escape'
}
