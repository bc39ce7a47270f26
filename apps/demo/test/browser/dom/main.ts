import * as adapters from '@match2/adapters'
import * as match2 from 'match2'

Object.assign(window, { library: { ...match2, ...adapters } })

// Code that a test evaluates is exempt from the policy, so the attempt has to come from the page's own script.
document.querySelector('button').addEventListener('click', () => new Function('return 1')())
