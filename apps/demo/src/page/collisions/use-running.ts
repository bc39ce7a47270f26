import { useState } from 'react'
import { useMediaQuery } from './use-media-query.js'

/** Whether the shapes move. For a visitor who asks for reduced motion, they wait to be started. */
export function useRunning(): [running: boolean, setRunning: (running: boolean) => void] {
  const reducedMotion = useMediaQuery('(prefers-reduced-motion: reduce)')
  const [chosen, setChosen] = useState<boolean>()
  return [chosen ?? !reducedMotion, setChosen]
}
