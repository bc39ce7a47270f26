import { useEffect, useState } from 'react'
import type { Kind } from './kinds.js'

interface StarPlugin {
  /** Present while the plug-in is wanted and has loaded. */
  readonly kind?: Kind
  readonly failed?: boolean
}

async function loadStar(): Promise<Kind> {
  const { Star } = await import('../../scenarios/collisions/star-plugin.js')
  return {
    name: 'Star',
    colour: { light: '#d9480f', dark: '#ff9463' },
    build(at, reach) {
      const star = new Star(at, reach)
      return { body: star, shapes: star.triangles.map(({ shape }) => shape) }
    },
  }
}

export function useStarPlugin(wanted: boolean): StarPlugin {
  const [plugin, setPlugin] = useState<StarPlugin>({})
  useEffect(() => {
    if (!wanted) return undefined
    // The switch may go off again before the module arrives.
    let current = true
    loadStar().then(
      (kind) => current && setPlugin({ kind }),
      () => current && setPlugin({ failed: true }),
    )
    return () => {
      current = false
      setPlugin({})
    }
  }, [wanted])
  return plugin
}
