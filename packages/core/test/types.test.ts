import { readFiles, typeTests } from '@match2/tooling'

// No entry point has all the tricks on the checker, so their tests import the source.
typeTests('the type tests hold', readFiles('src', /\.(test-d|fixture)\.ts$|^checker\/.*\.ts$/))
