packages:
  - packages/*
  - apps/*
  - test

allowBuilds:
  better-sqlite3: true
  esbuild: false
  sharp: false
