'use client'
import { useState } from 'react'

export function Save({ action }) {
  const [answer, setAnswer] = useState('unsaved')
  return (
    <p>
      <button type="button" onClick={async () => setAnswer(await action())}>
        save
      </button>{' '}
      {answer}
    </p>
  )
}
