packages:
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - esbuild

# Adapters name core as an ordinary peer range, so that they also install from a git URL.
linkWorkspacePackages: true
