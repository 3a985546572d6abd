packages:
  - packages/*
  - tools/*
  - examples
