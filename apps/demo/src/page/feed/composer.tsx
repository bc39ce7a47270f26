import { type ReactElement, type SyntheticEvent, useState } from 'react'

export function Composer({ onPost }: { readonly onPost: (text: string) => void }): ReactElement {
  const [draft, setDraft] = useState('')
  const text = draft.trim()

  function post(event: SyntheticEvent): void {
    event.preventDefault()
    if (text === '') return
    onPost(text)
    setDraft('')
  }

  return (
    <form className="composer" onSubmit={post}>
      <input
        type="text"
        aria-label="Your status"
        placeholder="Post a status. Try *markup*."
        maxLength={280}
        value={draft}
        onChange={({ target }) => setDraft(target.value)}
      />
      <button type="submit" className="primary">
        Post
      </button>
    </form>
  )
}
