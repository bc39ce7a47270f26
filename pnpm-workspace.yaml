packages:
  - packages/*
  - apps/*
  - checks
  - tooling

# esbuild's binary comes in a package of its own, so its install script has nothing to do.
allowBuilds:
  esbuild: false

permissions:
  "@reduxjs/toolkit":
    skills: false
  arktype:
    skills: false
