const entity = (character: string): string => `&#${character.codePointAt(0)};`

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, entity)
}

/** Markdown allows a backslash before any ASCII punctuation. Line breaks and outer spaces would be markup too. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&').replace(/[\r\n]|^\s|\s$/g, entity)
}
