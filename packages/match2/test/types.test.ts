import { readFiles, typeTests } from '@match2/tooling'

typeTests('the type tests hold', readFiles('src', /\.(test-d|fixture)\.ts$/))
