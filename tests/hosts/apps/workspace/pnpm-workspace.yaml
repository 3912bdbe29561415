packages:
  - '*'
strictDepBuilds: false
