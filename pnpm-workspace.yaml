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

# The libraries name the build plug-in only to refuse an old one. Here, pnpm would look for it in the registry.
overrides:
  "match2>@match2/unplugin": "-"
  "@match2/core>@match2/unplugin": "-"
