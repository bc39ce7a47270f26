import { type ReactElement, useLayoutEffect, useRef, useState } from 'react'
import { paint, type Scene } from './paint.js'
import { STAGE } from './piece.js'
import { useMediaQuery } from './use-media-query.js'

/** A canvas, because with an SVG element for each shape, a frame of a crowd takes twice the work. */
export function Picture(scene: Scene): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null)
  const [width, setWidth] = useState<number>(STAGE.width)
  const dark = useMediaQuery('(prefers-color-scheme: dark)')

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry) setWidth(Math.round(entry.contentRect.width * devicePixelRatio))
    })
    if (canvas.current) observer.observe(canvas.current)
    return () => observer.disconnect()
  }, [])

  useLayoutEffect(() => {
    const pen = canvas.current?.getContext('2d')
    if (pen) paint(pen, scene, dark ? 'dark' : 'light')
  })

  return (
    <canvas
      ref={canvas}
      width={width}
      height={Math.round((width * STAGE.height) / STAGE.width)}
      style={{ aspectRatio: STAGE.width / STAGE.height }}
    />
  )
}
