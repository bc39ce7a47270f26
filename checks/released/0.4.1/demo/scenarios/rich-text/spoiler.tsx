import { type ReactNode, useState } from 'react'

/** State lives in a component. A hook in a handler would belong to the component that called the renderer. */
export function Spoiler({ summary, children }: { summary: string; children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <section>
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {summary}
      </button>
      {isOpen && children}
    </section>
  )
}
