import { createRootRoute, Outlet, useNavigate } from '@tanstack/react-router'
import '../../common/count.js'

function Root() {
  const navigate = useNavigate()
  return (
    <main>
      {['posts', 'users', 'other'].map((tab) => (
        <button type="button" key={tab} onClick={() => navigate({ to: '/$tab', params: { tab } })}>
          {tab}
        </button>
      ))}
      <p>ready</p>
      <Outlet />
    </main>
  )
}

export const Route = createRootRoute({ component: Root })
