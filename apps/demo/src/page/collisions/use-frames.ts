import { type RefObject, useEffect, useEffectEvent, useState } from 'react'

/** After a stall, a longer step would carry pieces through each other. */
const LONGEST_STEP = 1 / 20

/** Calls back on each frame with the seconds since the last, while running and while the element is in view. */
export function useFrames(
  element: RefObject<Element | null>,
  running: boolean,
  onFrame: (seconds: number) => void,
): void {
  const [inView, setInView] = useState(false)
  const report = useEffectEvent(onFrame)

  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setInView(entries.at(-1)?.isIntersecting ?? false))
    if (element.current) observer.observe(element.current)
    return () => observer.disconnect()
  }, [element])

  useEffect(() => {
    if (!running || !inView) return undefined
    let before: number | undefined
    let request = requestAnimationFrame(function frame(now: number): void {
      if (before !== undefined) report(Math.min(LONGEST_STEP, (now - before) / 1000))
      before = now
      request = requestAnimationFrame(frame)
    })
    return () => cancelAnimationFrame(request)
  }, [running, inView])
}
